// The prover beside CoqInterval, on our own inequality and on its examples.
import { type ProofResult, prove, recheck } from 'minsum/checks';
import { duration, outcome } from './comparison.js';
import { timed } from './measure.js';
import { codyWaite, others } from './peers/coq-examples.js';
import { type Example, timeInCoq } from './peers/coq.js';
import { row, table, wanted } from './table.js';

table('The prover', ['claim', 'search', 'replay', 'CoqInterval', 'its time ÷ our search', 'target']);

const rounded = (x: number): number => Number(x.toPrecision(2));

const proofOf = ({ claim, ranges, given }: Example): ProofResult =>
  prove(claim, ranges, { given: given ? [given] : [] });

let isWarm = false;

/** Much of the prover runs once for each claim, so Node compiles it only after a few thousand claims. */
function warmUp(): void {
  for (let round = 0; round < 150 && !isWarm; round++) [codyWaite, ...others].forEach(proofOf);
  isWarm = true;
}

/** Adds a row, and gives Coq's time over ours. */
function measure(example: Example, target: number, runs = 5): number | undefined {
  const { name } = example;
  if (!wanted(name)) return undefined;
  warmUp();
  const search = (): ProofResult => proofOf(example);
  const result = search();
  if (result.verdict !== 'proved' || !recheck(result.certificate).valid) throw new Error(`${name} is not proved`);
  const turn = (work: () => unknown, unmeasured?: number): number => timed(work, () => '', unmeasured).seconds;
  // The search takes three turns, with the other two between them.
  const [first, coq, second] = [turn(search), timeInCoq(example, runs), turn(search, 0.1)];
  const replay = turn(() => recheck(result.certificate));
  const ours = Math.min(first, second, turn(search, 0.1));
  const times = [ours, replay].map(duration);
  const ratio = coq && coq.seconds / ours;
  if (coq && ratio)
    row(name, ...times, duration(coq.seconds), rounded(ratio), `${target}: ${outcome(ratio >= target)}`);
  else row(name, ...times, 'not installed', '', '');
  return ratio;
}

const pairInequality = (c: string, settings: string): Example => ({
  name: `the k = 2 inequality, c = ${c}`,
  claim: `poissonCdf(1, 2*g) <= tailBound(g, ${c})`,
  ranges: ['g=1..3'],
  inCoq: `0 <= exp ((1 - ln 2) * exp (${c} * (1 - g)) - g) - exp (- (2 * g)) * (1 + 2 * g)`,
  tactic: `interval with (i_bisect g, i_taylor g, i_depth 60, ${settings})`,
});

measure(pairInequality('12.569', 'i_degree 3'), 30);
measure(pairInequality('12.5691527867568068857', 'i_degree 3, i_prec 90'), 10, 2);
measure(codyWaite, 1);

const ratios = others.flatMap((example) => measure(example, 1) ?? []);
if (ratios.length === others.length) {
  const mean = ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
  row(`the geometric mean of the last ${ratios.length}`, '', '', '', rounded(mean), `10: ${outcome(mean >= 10)}`);
}
