// The forms of the three views, and the slots that their workers fill.
import { formats } from '../../solver/formats/options.js';
import { formula } from '../markup/formula.js';
import { type Content, Markup, markup } from '../markup/html.js';
import { addressOf } from './address.js';
import { exampleClaims, exampleFiles } from './examples.js';
import { plots } from './views/constant.js';

const opening = { c: '13.3', k: '2' };

const slot = (name: string, content?: Content): Markup => markup`<div data-slot="${name}">${content}</div>`;
const status = (view: string, content?: string): Markup =>
  markup`<div data-slot="status" id="${view}-status">${content}</div>`;
const cancel = markup`<button type="button" class="cancel">Cancel</button>`;
const option = (value: string, title: string): Markup => markup`<option value="${value}">${title}</option>`;
const options = (values: readonly (string | number)[], chosen?: string): Content =>
  values.map((value) => markup`<option${String(value) === chosen && markup` selected`}>${value}</option>`);
const select = (name: string, label: string, choices: Content): Markup =>
  markup`<label><span>${label}</span><select name="${name}">${choices}</select></label>`;
const input = (name: string, label: string, hint = ''): Markup =>
  markup`<label><span>${label}</span><input type="text" name="${name}" size="8" placeholder="${hint}" spellcheck="false" autocapitalize="off"></label>`;
const lines = (name: string, label: string, hint: string): Markup =>
  markup`<label class="grow"><span>${label}</span><textarea name="${name}" rows="2" placeholder="such as ${hint}" spellcheck="false" autocapitalize="off"></textarea></label>`;
const tick = (name: string, label: string): Markup =>
  markup`<label><input type="checkbox" name="${name}"> ${label}</label>`;
const drop = (words: string): Markup => markup`<label class="drop">${words}<input type="file"></label>`;

/** The view of the constant c. */
export function constantSection(): Markup {
  // The first plots are drawn here, so that the page shows them before any worker has started.
  const { slots = {} } = plots({ fields: opening });
  return markup`<section id="constant-view"><h2>How large can c be?</h2>
    <p>S counts the successes of independent trials, and its mean is γk with γ ≥ 1. The paper proves this bound for c = 1, and conjectures it for c = 13.3. A larger c gives a better approximation ratio.</p>
    ${formula(String.raw`\Pr[S < k] \le e^{-\gamma} (e/2)^{\exp(c\,(1-\gamma))}`)}
    <form class="row" autocomplete="off">
    <label class="grow"><span>Move c</span><input type="range" min="0" max="20" step="0.01" value="${opening.c}"></label>
    <label><span>c</span><input type="text" name="c" size="6" inputmode="decimal" value="${opening.c}"></label>
    ${select('k', 'k to plot', options([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30, 50], opening.k))}
    ${['1', '12.569', '13.3'].map((c) => markup`<button type="button" value="${c}">c = ${c}</button>`)}</form>
    <div class="columns">${status('constant')}${['margin', 'tails'].map((name) => slot(name, new Markup(slots[name])))}${slot('result')}</div></section>`;
}

/** The view that proves a claim. */
export function proveSection(): Markup {
  const examples = Object.entries(exampleClaims).map(
    ([title, fields]) => markup`<li><a href="${addressOf(fields)}">${title}</a></li>`,
  );
  return markup`<section id="prove-view" hidden><h2>Prove an inequality</h2>
    <p>Put each range or condition on a line of its own. The address of this page then holds your claim, so a link shares it.</p>
    <div class="columns"><form autocomplete="off">${lines('claim', 'Claim', 'exp(-x) >= 1 - x')}
    <div class="row top">${lines('for', 'Real ranges', 'x=0..inf')}${lines('for-int', 'Integer ranges', 'k=1..5')}</div>
    ${lines('given', 'Conditions', 'x != 1')}
    <div class="row">${input('budget', 'Budget, steps', '20000')}${input('precision', 'Precision, bits', '4096')}<button type="submit">Prove</button>${cancel}</div></form>
    <div class="answer">${slot('reading')}${status('prove', 'Type a claim, or start from an example.')}${slot('plots')}${slot('download')}${slot('result')}</div>
    <div><h3>Examples</h3><ul class="examples">${examples}</ul>${drop('Drop or choose a certificate to recheck')}</div></div></section>`;
}

/** The view of Algorithm 1. `files` holds the text of each example, and `kernel` that of a kernel file. */
export function roundingSection(files: Readonly<Record<string, string>>, kernel: string): Markup {
  const examples = Object.entries(exampleFiles).map(
    ([name, title]) =>
      markup`<option value="examples/${name}" data-text="${JSON.stringify(files[name])}">${title}</option>`,
  );
  const kernels = { '': "the paper's best", harmonic: 'harmonic, β/t', cubic: 'cubic', piecewise: 'piecewise linear' };
  const steps = ['The LP', 'The kernel', 'The α-points', 'The order'].map(
    (name, i) =>
      markup`<label><input type="radio" name="step" value="${i + 1}"${i === 0 && markup` checked`}> ${i + 1}. ${name}</label>`,
  );
  return markup`<section id="rounding-view" hidden><h2>Step through Algorithm 1</h2>
    <p>Vertices are put in order. An edge is a set of them, and is covered at the slot where its k-th vertex appears. The cost is the weighted sum of those slots.</p>
    <form autocomplete="off"><input type="hidden" name="seed" value="1"><input type="hidden" name="shape" value="${JSON.stringify(JSON.parse(kernel))}">
    <div class="row">${select('example', 'Instance', examples)}${drop('Drop or choose a file')}
    ${select(
      'kernel',
      'Kernel',
      Object.entries(kernels).map(([value, title]) => option(value, title)),
    )}${input('beta', 'β', 'best')}
    <button type="submit">Draw again</button>${cancel}</div>
    <details class="reading"><summary>How to read the file</summary><div class="row">
    ${select('format', 'Format', [option('', 'detect it'), options(formats)])}${select('k', 'k of each edge', [option('', 'as in the file'), options([1, 2, 3, 4, 5, 'half', 'all'])])}
    ${input('header-rows', 'Header rows')}${input('ignore-columns', 'Ignore columns')}${input('sheet', 'Sheet')}${input('topic', 'Topic')}${input('encoding', 'Encoding')}</div>
    <div class="row">${tick('transpose', 'Transpose')}${tick('weighted', 'Weighted')}${tick('bipartite', 'Bipartite')}</div></details></form>
    ${status('rounding')}<fieldset class="row" aria-label="Step">${steps}</fieldset>${slot('plots')}${slot('result')}</section>`;
}
