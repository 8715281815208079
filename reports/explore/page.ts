// The interactive page. docs/guide/try-it-in-a-browser.md describes it.
import { createHash } from 'node:crypto';
import { formats } from '../../solver/formats/options.js';
import { formula } from '../markup/formula.js';
import { type Content, Markup, markup } from '../markup/html.js';
import { page } from '../markup/page.js';
import { paperAuthors, paperTitle } from '../run/overview.js';
import { terminal } from './serve.js';
import { exploreStyle } from './style.js';
import { plot } from './views/constant.js';

/** What scripts/explore.js makes when the package is built. */
export interface Parts {
  readonly script: string;
  /** The script of each view's worker, gzipped and in base 64. */
  readonly workers: Readonly<Record<string, string>>;
  readonly examples: Readonly<Record<string, string>>;
  readonly kernel: string;
  readonly licences: string;
}

const title = 'Try the mathematics of min sum set cover';
const opening = { c: '13.3', k: '2' };

const claims: Record<string, [key: string, value: string][]> = {
  'An exponential above its tangent': [
    ['claim', 'exp(-x) >= 1 - x'],
    ['for', 'x=0..inf'],
  ],
  'The conjectured c = 13.3, for k = 2': [
    ['claim', 'poissonCdf(1, 2*g) <= exp(-g)*(e/2)^exp(13.3*(1 - g))'],
    ['for', 'g=1..1.5'],
  ],
  'The same with c = 12.569': [
    ['claim', 'poissonCdf(1, 2*g) <= exp(-g)*(e/2)^exp(12.569*(1 - g))'],
    ['for', 'g=1..1.5'],
  ],
  'Two variables, cut into boxes': [
    ['claim', 'sin(3*x)*cos(2*y) + x*y/2 < 1.7'],
    ['for', 'x=0..1.2'],
    ['for', 'y=0..2.5'],
  ],
  'A side condition': [
    ['claim', 'log(x)/(x - 1) <= 1/sqrt(x)'],
    ['for', 'x>0'],
    ['given', 'x != 1'],
  ],
};

const slot = (name: string, content?: Content): Markup => markup`<div data-slot="${name}">${content}</div>`;
const cancel = markup`<button type="button" class="cancel">Cancel</button>`;
const options = (values: readonly (string | number)[], chosen?: string): Content =>
  values.map((value) => markup`<option${String(value) === chosen && markup` selected`}>${value}</option>`);

function constantView(): Markup {
  // The first plots are drawn here, so that the page shows them before any worker has started.
  const [{ slots }] = plot({ job: 'plot', fields: opening });
  return markup`<section id="constant-view"><h2>How large can c be?</h2>
    <p>S counts the successes of independent trials, and its mean is γk with γ ≥ 1. The paper proves this bound for c = 1, and conjectures it for c = 13.3. A larger c gives a better approximation ratio.</p>
    ${formula(String.raw`\Pr[S < k] \le e^{-\gamma} (e/2)^{\exp(c\,(1-\gamma))}`)}
    <form class="row" autocomplete="off">
    <label class="grow"><span>Move c</span><input type="range" min="0" max="20" step="0.01" value="${opening.c}"></label>
    <label><span>c</span><input type="text" name="c" size="7" inputmode="decimal" value="${opening.c}"></label>
    <label><span>k to plot</span><select name="k">${options([1, 2, 3, 4, 5, 6, 8, 10, 20, 50], opening.k)}</select></label>
    ${['1', '12.569', '13.3'].map((c) => markup`<button type="button" value="${c}">c = ${c}</button>`)}</form>
    ${slot('status')}<div data-slot="plots" class="columns plots">${new Markup(slots?.plots ?? '')}</div>${slot('result')}</section>`;
}

function proveView(): Markup {
  const field = (name: string, label: string, hint: string): Markup =>
    markup`<label class="grow"><span>${label}</span><textarea name="${name}" rows="2" placeholder="${hint}" spellcheck="false" autocapitalize="off"></textarea></label>`;
  const examples = Object.entries(claims).map(
    ([name, pairs]) =>
      markup`<li><a href="#${pairs.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join('&')}">${name}</a></li>`,
  );
  return markup`<section id="prove-view" hidden><h2>Prove an inequality</h2>
    <p>Put each range or condition on a line of its own. The address of this page then holds your claim, so a link shares it.</p>
    <div class="columns"><form autocomplete="off">${field('claim', 'Claim', 'such as exp(-x) >= 1 - x')}
    <div class="row">${field('for', 'Real ranges', 'such as x=0..inf')}${field('for-int', 'Integer ranges', 'such as k=1..5')}</div>
    <div class="row">${field('given', 'Conditions', 'such as x != 1')}<label><span>Budget, in steps</span><input type="text" name="budget" size="9" inputmode="numeric" placeholder="20000"></label></div>
    <div class="row"><button type="submit">Prove</button>${cancel}</div></form>
    <div class="answer">${slot('reading')}${slot('status', 'Type a claim, or start from an example.')}${slot('plots')}${slot('download')}${slot('result')}</div>
    <div><h3>Examples</h3><ul class="examples">${examples}</ul>
    <label class="drop"><span>Drop or choose a certificate to recheck</span><input type="file"></label></div></div></section>`;
}

function roundingView({ examples, kernel }: Parts): Markup {
  const files = Object.entries(examples).map(
    ([name, text]) => markup`<option data-text="${JSON.stringify(text)}">${name}</option>`,
  );
  const steps = ['The LP', 'The kernel', 'The α-points', 'The order'].map(
    (name, i) =>
      markup`<label><input type="radio" name="step" value="${i + 1}"${i === 0 && markup` checked`}> ${i + 1}. ${name}</label>`,
  );
  return markup`<section id="rounding-view" hidden><h2>Step through Algorithm 1</h2>
    <p>Vertices are put in order. An edge is a set of them, and is covered at the slot where its k-th vertex appears. The cost is the weighted sum of those slots.</p>
    <form autocomplete="off"><input type="hidden" name="seed" value="1"><div class="row">
    <label><span>Instance</span><select name="example">${files}</select></label>
    <label><span>Kernel</span><select name="kernel"><option value="">the paper's best</option>${options(['harmonic', 'cubic'])}<option value="${JSON.stringify(JSON.parse(kernel))}">piecewise linear</option></select></label>
    <button type="submit">Draw again</button>${cancel}</div>
    <div class="row drop"><label class="grow"><span>Drop or choose a file of your own</span><input type="file"></label>
    <label><span>Format</span><select name="format"><option value="">detect it</option>${options(formats)}</select></label>
    <label><input type="checkbox" name="transpose"> Transpose</label></div></form>
    ${slot('status')}<fieldset class="row" aria-label="Step">${steps}</fieldset>${slot('plots')}${slot('result')}</section>`;
}

/** `report` is the address of a report to link to. */
export function explorePage(parts: Parts, report?: string): string {
  const workers = Object.entries(parts.workers).map(
    ([name, packed]) => markup`<script type="text/plain" id="worker-${name}">${packed}</script>`,
  );
  const body = markup`<header><h1>${title}</h1><p class="aside"><cite>${paperTitle}</cite>. ${paperAuthors}.</p>
    <nav><a href="#constant">The constant</a><a href="#prove">Prove</a><a href="#rounding">Rounding</a>${report && markup`<a class="report" href="${report}">The report</a>`}</nav></header>
    <main><noscript><p class="warning">This page needs JavaScript.</p></noscript>${constantView()}${proveView()}${roundingView(parts)}</main>
    <footer class="aside"><p>Made by minsum explore. The prover, the checker and the solver run in your browser, and nothing leaves it.</p>
    <details><summary>Licences</summary>${terminal(parts.licences.replace(/[\t\f]/g, ' '))}</details></footer>${workers}`;
  const hash = createHash('sha256').update(parts.script).digest('base64');
  return page(title, body, { script: parts.script, hash, style: exploreStyle });
}
