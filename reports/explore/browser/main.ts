// The page's own script. It passes the forms to the workers, and holds no mathematics.
import { addressOf, readAddress } from '../address.js';
import { View } from './view.js';

const constant = new View('constant', ['margin', 'tails']);
const prove = new View('prove');
const rounding = new View('rounding', ['plots']);
const views = [constant, prove, rounding];
let shown = constant;

// The constant.

const slider = constant.find('[type=range]');
const judge = (): void => constant.start('judge');

constant.form.addEventListener('input', ({ target }) => {
  if (target === slider) constant.field('c').value = slider.value;
  else slider.value = constant.field('c').value;
  judge();
});
for (const button of constant.form.querySelectorAll('button')) {
  button.addEventListener('click', () => {
    slider.value = constant.field('c').value = button.value;
    judge();
  });
}

// Prove. Its link in the navigation keeps the address of the last claim.

function answer(job: string, file?: File): void {
  prove.start(job, file);
  prove.slot('status').scrollIntoView({ block: 'nearest' });
}

prove.form.addEventListener('submit', () => {
  prove.link.hash = addressOf(prove.fields);
  if (prove.link.hash !== location.hash) history.pushState(null, '', prove.link.hash);
  answer('decide');
});
prove.form.addEventListener('input', () => {
  prove.clear(prove.slot('status').querySelector('.error') ? undefined : 'Press Prove to check this claim.', [
    'reading',
  ]);
  prove.runner.run({ job: 'read', fields: prove.fields });
});
prove.form.addEventListener('keydown', (event) => {
  const submits = event.ctrlKey || event.metaKey || event.target === prove.field('claim');
  if (event.key !== 'Enter' || event.isComposing || !submits) return;
  event.preventDefault();
  prove.form.requestSubmit();
});
for (const link of document.querySelectorAll<HTMLAnchorElement>('.examples a')) {
  link.addEventListener('click', () => link.hash === location.hash && route());
}
prove.onFile = (file) => answer('replay', file);

// Rounding.

const examples = rounding.find<HTMLSelectElement>('[name=example]');
let upload: File | undefined;

function round(): void {
  const { value: name, dataset } = examples.selectedOptions[0];
  rounding.start('round', dataset.text ? new File([JSON.parse(dataset.text)], name) : upload);
}

/** How one file was to be read says nothing about the next. */
function forgetReading(): void {
  for (const field of rounding.form.querySelectorAll<HTMLInputElement>('.reading [name]')) {
    if (field.type === 'checkbox') field.checked = false;
    else field.value = '';
  }
}

rounding.form.addEventListener('change', ({ target }) => {
  if (target === examples) forgetReading();
  round();
});
rounding.form.addEventListener('submit', () => {
  rounding.field('seed').value = String(Number(rounding.field('seed').value) + 1);
  round();
});
rounding.onFile = (file) => {
  if (upload) examples.remove(examples.length - 1);
  upload = file;
  examples.add(new Option(file.name, file.name, false, true));
  forgetReading();
  round();
};

// The page. A file may be dropped anywhere, since a near miss would make the browser leave for that file.

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop' && event.dataTransfer.files.length > 0) shown.onFile?.(event.dataTransfer.files[0]);
  });
}

const opening = new Map([
  [constant, judge],
  [rounding, round],
]);

function route(): void {
  const claim = readAddress(location.hash);
  const isReturn = shown !== prove && location.hash === prove.link.hash;
  shown = claim ? prove : (views.find(({ name }) => location.hash === `#${name}`) ?? constant);
  for (const view of views) {
    view.section.hidden = view !== shown;
    view.slot('status').role = view === shown ? 'status' : null;
    view.link.ariaCurrent = view === shown ? 'page' : null;
  }
  opening.get(shown)?.();
  opening.delete(shown);
  if (!claim || isReturn) return;
  for (const [name, value] of Object.entries(claim)) prove.field(name).value = value;
  prove.link.hash = location.hash;
  answer('decide');
}

addEventListener('hashchange', route);
route();
