// The first screen, for the page and for Markdown alike. It says nothing that the run did not find.
import type { Run } from '../../checks/verify/run.js';
import { bases, type StatementResult, type Verdict } from '../../checks/verify/statement.js';
import { isBeyond, slipOf } from './statement-groups.js';
import { Results } from './results.js';
import { basisWords } from './verdict-words.js';

export const reportTitle = 'A machine check of the min sum set cover paper';
export const paperTitle = 'Improved Approximations for Min Sum Vertex Cover and Generalized Min Sum Set Cover';
export const paperAuthors = 'Bansal, Batra, Farhadi and Tetali, SODA 2021';

export function provenance({ minsum, settings }: Run): string {
  return `Checked by minsum ${minsum}, with seed ${settings.seed} and ${settings.runs} runs for each sampled property.`;
}

/** Why this run is not a whole check of the paper. */
export function warningsOf({ settings: { twins, shard, ids }, results }: Run): string[] {
  return [
    twins && 'This run checked deliberately false twins of the sampled statements. It says nothing about the paper.',
    shard &&
      `This is shard ${shard.index} of ${shard.count}, with only a part of the sampled cases. Merge all the shards before citing a verdict.`,
    ids.length > 0 && 'Only some statements were checked: those asked for, and any that they rely on.',
    results.length === 0 && 'This run holds no results.',
  ].filter((warning) => typeof warning === 'string');
}

export interface Count {
  /** A verdict, or else the kind of slip that is counted. */
  readonly verdict?: Verdict;
  readonly label: string;
  readonly count: number;
  readonly meaning: string;
}

const meanings: Record<Verdict, string> = {
  proved: 'everywhere, from the premises named',
  tested: 'held on every sampled case, which is no proof',
  refuted: 'false, by an exact witness',
  cited: 'beyond computation, and not checked',
  undecided: 'not settled by this run',
};

const slips = [
  { slip: 'misprint', name: 'misprint', meaning: 'false only as printed' },
  { slip: 'wording', name: 'remark', meaning: 'on the wording; no fault of the paper' },
];

/** Slips in the text are counted apart from the false claims. */
export function countsOf({ results }: Run): Count[] {
  const own = results.filter((result) => !isBeyond(result));
  const byVerdict = (Object.keys(meanings) as Verdict[]).map((verdict) => {
    const found = own.filter((result) => result.verdict === verdict && !slipOf(result));
    const byBasis = bases.flatMap((basis) => {
      const { length } = found.filter((result) => result.basis === basis);
      return verdict === 'proved' && length > 0 ? `${length} ${basisWords[basis].short}` : [];
    });
    const meaning = byBasis.length > 0 ? `${byBasis.join(', ')}, from the premises named` : meanings[verdict];
    return { verdict, label: verdict, count: found.length, meaning };
  });
  const bySlip = slips.map(({ slip, name, meaning }) => {
    const { length } = own.filter((result) => slipOf(result) === slip);
    return { label: length === 1 ? name : `${name}s`, count: length, meaning };
  });
  return [
    ...byVerdict.filter(({ verdict, count }) => count > 0 || verdict !== 'undecided'),
    ...bySlip.filter(({ count }) => count > 0),
  ];
}

export function surprisesOf({ results }: Run): StatementResult[] {
  return results.filter(({ verdict, recorded }) => verdict !== recorded);
}

export interface Headline {
  readonly id: string;
  readonly title: string;
  /** In TeX. */
  readonly formula?: string;
  readonly text: string;
}

function refutation(results: Results): Headline | undefined {
  const id = 'conjecture-13.3';
  const { verdict, witness = {}, summary = '', formula } = results.get(id) ?? {};
  if (verdict !== 'refuted') return undefined;
  const { n, p, k, gamma } = witness;
  const [tail, bound] = ['binomial', 'bound'].map((name) => results.digits(id, name, 7));
  const text = [n, p, k, gamma, tail, bound].includes(undefined)
    ? summary
    : `Witness: S counts successes in ${n} trials with p = ${p}, so k = ${k} gives γ = ${gamma}. Then Pr[S < ${k}] = ${tail} is above the bound, ${bound}`;
  return { id, title: 'The conjectured c = 13.3 is false', formula, text };
}

function sharpConstant(results: Results): Headline | undefined {
  const id = 'theorem-5-sharp';
  const [c, gamma] = [results.digits(id, 'c', 12), results.digits(id, 'gamma', 7)];
  if (results.get(id)?.verdict !== 'proved' || !c || !gamma) return undefined;
  return {
    id,
    title: `The largest valid c is ${c}`,
    text: `With this constant, c*, the bound holds for every k and every γ ≥ 1. It is tight at γ = ${gamma}`,
  };
}

function failedProof(results: Results): Headline | undefined {
  const id = 'theorem-31-moment';
  const { verdict, witness: { p, edges } = {} } = results.get(id) ?? {};
  if (verdict !== 'refuted' || !p || !edges) return undefined;
  return {
    id,
    title: 'The proof of Theorem 31 fails for large p',
    text: `Its bound on E[Σ Cov^p] is false at p = ${p}, for ${edges}. Greedy’s Theorem 32 is untouched.`,
  };
}

export function headlinesOf(run: Run): Headline[] {
  const results = new Results(run.results);
  return [refutation(results), sharpConstant(results), failedProof(results)].filter(
    (headline) => headline !== undefined,
  );
}

/** The other results that a reader should see first. */
export function findingsOf(run: Run): { id: string; text: string }[] {
  const told = headlinesOf(run).map(({ id }) => id);
  return run.results
    .filter(({ id, headline, verdict, recorded }) => headline && verdict === recorded && !told.includes(id))
    .map(({ id, summary }) => ({
      id,
      text: isBeyond({ id }) && !/^beyond/i.test(summary) ? `Beyond the paper. ${summary}` : summary,
    }));
}

/** `paper` is the figure that the paper prints. */
const tails = [
  { id: 'constant-4.9102', tail: 'c = 0', remark: 'Theorem 30', paper: '4.9102' },
  { id: 'constant-4.642', tail: 'c = 1', remark: 'Theorem 5', paper: '4.642' },
  { id: 'theorem-5-sharp', tail: 'c = c*', remark: 'largest valid c', paper: '–' },
  {
    id: 'constant-4.5232',
    tail: 'c = 13.3',
    remark: 'conjectured',
    paper: '4.5232',
    figures: ['conjectured', 'conjecturedBeta'],
    invalid: 'false tail',
  },
  { id: 'constant-4.5232', tail: 'Envelope', remark: 'best valid tail', paper: '–' },
  { id: 'constant-4.509', tail: 'Ideal', remark: 'exp(−γ)', paper: '4.509', invalid: 'limit only' },
];

export const ratioHead = ['Tail bound', 'Paper', 'Least β·r(β)', 'at β', 'Verdict'];
export const ratioIntroduction = 'Theorem 17 says that each valid tail bound gives the ratio β·r(β).';

export function ratioFootnote({ results }: Run): string {
  const verdict = results.find(({ id }) => id === 'theorem-17')?.verdict ?? 'not in this run';
  return `The digits shown are certain. The verdicts are on these values of formula (11). As ratios they also need Theorem 17, which is ${verdict}.`;
}

export interface RatioRow {
  readonly id: string;
  readonly tail: string;
  readonly remark: string;
  readonly paper: string;
  readonly ratio: string;
  readonly beta: string;
  readonly verdict: Verdict;
  /** Why the figure, though right, is not an approximation ratio. */
  readonly invalid?: string;
}

export function ratiosOf(run: Run): RatioRow[] {
  const results = new Results(run.results);
  return tails.flatMap(({ id, figures = ['ratio', 'beta'], invalid, ...row }) => {
    const verdict = results.get(id)?.verdict;
    if (!verdict) return [];
    const [ratio = '–', beta = '–'] = [results.digits(id, figures[0], 7), results.digits(id, figures[1], 5)];
    return [{ ...row, id, ratio, beta, verdict, invalid: verdict === 'proved' ? invalid : undefined }];
  });
}
