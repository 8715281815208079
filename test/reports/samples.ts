import { readRun } from '../../checks/verify/run.js';

/** Text that would change the page, or the Markdown, if it were not escaped. */
export const awkward = `</text></svg><b id="x">R&D &amp;</b>"'<script>alert(1)</script> [a](http://example.invalid) ![i](x.png) **s** \`c\` | $x$ www.example.invalid`;

export function result(id, more = {}) {
  const texts = { title: `Title of ${id}`, claim: 'A claim.', formula: 'x \\le y', source: '§1', summary: 'It holds.' };
  return { id, ...texts, uses: [], recorded: 'proved', verdict: 'proved', assumes: [], checked: ['a step'], ...more };
}

/** Goes through the reader, so that a sample is one that a user could really hand in. */
export function stored(results, settings = {}, more = {}) {
  const run = { format: 1, minsum: '0.1.0', settings: { seed: 1, runs: 100, ids: [], ...settings }, results, ...more };
  return readRun(JSON.stringify(run));
}

/** A run with the text in every field that is free. */
export function runHolding(text) {
  const exact = { lo: '0.25', hi: '0.25' };
  const tally = {
    property: 'p',
    steps: [text],
    cases: 1,
    discarded: 0,
    failure: { index: 1, step: text, input: text },
  };
  const variables = [{ name: text, lo: text, hi: text, integer: false }];
  const everywhere = {
    ...Object.fromEntries(['title', 'claim', 'formula', 'source', 'summary'].map((name) => [name, text])),
    headline: true,
    domain: [text],
    assumes: [text, `theorem-9:${text}`],
    checked: [text, `${text} (certificate 1)`, `${text} (certificate 2)`],
    witness: { [text]: text, n: text, p: text, k: text, gamma: text },
    figures: { [text]: exact, binomial: exact, bound: exact },
    tallies: [tally, tally],
    certificates: [{ format: 1, claim: text, variables, proof: {} }],
    tables: {
      edgeRatios: [{ schedule: text, ratio: 1, guarantee: 4 }],
      margin: [{ k: text, gamma: 1, margin: 1 }],
    },
  };
  return stored([
    result('conjecture-13.3', { ...everywhere, tallies: [], verdict: 'refuted', recorded: 'refuted' }),
    result('theorem-9', { ...everywhere, verdict: 'undecided', uses: ['constructor', 'theorem-9'] }),
    result('constructor', { ...everywhere, uses: ['theorem-9', 'lemma-99'] }),
  ]);
}
