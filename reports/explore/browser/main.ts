// The page's own script. It passes the forms to the workers, and holds no mathematics.
import type { Upload } from '../messages.js';
import { addressOf, readAddress } from './address.js';
import { Runner } from './runner.js';
import { View } from './view.js';

const views = ['constant', 'prove', 'rounding'].map((name) => new View(name));
const [constant, prove, rounding] = views;

// The plot has a worker of its own, so that it never waits for a verdict.
const plotter = new Runner(
  'constant',
  ({ slots }) => slots?.plots && constant.show({ slots }),
  () => constant.slot('plots').replaceChildren(),
);
const slider = constant.find('[type=range]');
const plot = (): void => plotter.run({ job: 'plot', fields: constant.fields });

function judge(): void {
  plot();
  constant.start('verdict', undefined, 'plots');
}

constant.form.addEventListener('input', ({ target }) => {
  if (target === constant.field('k')) return plot();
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

function decide(): void {
  prove.stop();
  prove.start('decide');
}

prove.form.addEventListener('submit', () => {
  const address = addressOf(prove.fields);
  if (address !== location.hash) history.pushState(null, '', address);
  decide();
});
prove.form.addEventListener('input', () => {
  prove.stop('Press Prove to check this claim.');
});
prove.form.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey || event.target === prove.field('claim'))) return;
  event.preventDefault();
  prove.form.requestSubmit();
});
for (const link of prove.section.querySelectorAll<HTMLAnchorElement>('.examples a')) {
  link.addEventListener('click', () => link.hash === location.hash && route());
}
prove.onFile((file) => {
  prove.stop();
  prove.start('replay', file);
});

const examples = rounding.find<HTMLSelectElement>('[name=example]');
let upload: Upload | undefined;

function round(): void {
  const { value: name, dataset } = examples.selectedOptions[0];
  const file = dataset.text ? { name, bytes: new TextEncoder().encode(JSON.parse(dataset.text)) } : upload;
  rounding.stop();
  rounding.start('round', file, 'plots');
}

rounding.form.addEventListener('change', ({ target }) => {
  if (target === rounding.find('[type=file]')) return;
  if (target === examples) forgetReading();
  round();
});
rounding.form.addEventListener('submit', () => {
  rounding.field('seed').value = String(Number(rounding.field('seed').value) + 1);
  round();
});
rounding.onFile((file) => {
  if (upload) examples.remove(examples.length - 1);
  upload = file;
  examples.add(new Option(file.name, file.name, false, true));
  forgetReading();
  round();
});

/** How one file was to be read says nothing about the next. */
function forgetReading(): void {
  rounding.field('format').value = '';
  rounding.field('transpose').checked = false;
}

const opening = new Map([
  [constant, judge],
  [rounding, round],
]);

function route(): void {
  const claim = readAddress(location.hash);
  const shown = claim ? prove : (views.find(({ name }) => location.hash === `#${name}`) ?? constant);
  for (const view of views) {
    view.section.hidden = view !== shown;
    view.slot('status').role = view === shown ? 'status' : null;
    (document.querySelector(`nav [href="#${view.name}"]`) as Element).ariaCurrent = view === shown ? 'page' : null;
  }
  opening.get(shown)?.();
  opening.delete(shown);
  if (!claim) return;
  for (const [name, value] of Object.entries(claim)) prove.field(name).value = value;
  decide();
}

addEventListener('hashchange', route);
route();
