// The one document that `verify --json`, results.json, a shard and a merged run all are.
import { z } from 'zod';
import type { Certificate } from '../../prover/certificate.js';
import { listOf, recordOf } from '../../prover/recheck/collections.js';
import { bases, type CheckSettings, type StatementResult, verdicts } from './statement.js';
import { readStored } from './stored.js';
import { version } from '../../bounds/version.js';

const runFormat = 1;

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface RunSettings extends CheckSettings {
  /** The statements that were asked for; none means all. */
  readonly ids: readonly string[];
  /** Each property gave way to its false twin, so the results say nothing about the paper. */
  readonly twins?: boolean;
  /** Only a part of the cases was run. */
  readonly shard?: Shard;
  /** Coq checked the formal proofs. */
  readonly formal?: boolean;
}

/** A whole verification, as `minsum verify --json` prints it and results.json stores it. */
export interface Run {
  readonly format: number;
  /** The version of minsum that made the run. */
  readonly minsum: string;
  readonly settings: RunSettings;
  readonly results: readonly StatementResult[];
  /** Statements that were not asked for, but were checked because the results rely on them. */
  readonly support?: readonly StatementResult[];
}

export function storedRun(
  { seed, runs, ids, twins, shard, formal }: RunSettings,
  results: readonly StatementResult[],
  support: readonly StatementResult[] = [],
): Run {
  const settings = { seed, runs, ids, ...(twins && { twins }), ...(shard && { shard }), ...(formal && { formal }) };
  return {
    format: runFormat,
    minsum: version,
    settings,
    results: results.map(inFieldOrder),
    ...(support.length > 0 && { support: support.map(inFieldOrder) }),
  };
}

const texts = listOf(z.string());
const count = z.int().nonnegative();
const verdict = z.enum(verdicts);
const basis = z.enum(bases).optional();
// Ids become file names and anchors.
export const idSchema = z.string().regex(/^[a-z0-9][a-z0-9.-]{0,99}$/, 'expected an id such as lemma-10');
const decimal = z.string().regex(/^-?\d{1,999}(\.\d{1,9999})?(e[+-]?\d{1,15})?$/i, 'expected a decimal number');
const enclosure = z.object({ lo: decimal, hi: decimal });
const failure = z.object({ index: count, step: z.string(), slack: enclosure.optional(), input: z.unknown() });

const tally = z.object({
  property: idSchema,
  steps: texts,
  cases: count,
  discarded: count,
  smallestSlack: decimal.optional(),
  nearest: decimal.optional(),
  runsPerCase: z.int().positive().optional(),
  failure: failure.optional(),
  open: failure.optional(),
});

// Whether a certificate proves its claim is for `recheck` to say.
const certificate = z.looseObject({
  format: z.int(),
  claim: z.string(),
  variables: listOf(z.looseObject({ name: z.string(), lo: z.string(), hi: z.string(), integer: z.boolean() })),
  proof: z.custom<Certificate['proof']>((step) => typeof step === 'object' && step !== null, 'expected a proof'),
});

const result = z.looseObject({
  id: idSchema,
  title: z.string(),
  claim: z.string(),
  formula: z.string(),
  domain: texts.optional(),
  source: z.string(),
  uses: listOf(idSchema),
  recorded: verdict,
  headline: z.boolean().optional(),
  slip: z.enum(['misprint', 'wording']).optional(),
  verdict,
  basis,
  summary: z.string(),
  assumes: texts,
  checked: texts,
  witness: recordOf(z.string()).optional(),
  sampling: z.object({ seed: count, cases: count, smallestSlack: decimal, nearest: decimal.optional() }).optional(),
  figures: recordOf(enclosure).optional(),
  tables: recordOf(listOf(recordOf(z.union([z.number(), z.string()])))).optional(),
  certificates: listOf(certificate).optional(),
  tallies: listOf(tally).optional(),
  formal: z.object({ statements: texts, definitions: texts }).optional(),
  overruled: z.object({ verdict, basis, summary: z.string() }).optional(),
});

/** The reader's order of fields, so that a merged run prints byte for byte as a whole one does. */
function inFieldOrder(unordered: StatementResult): StatementResult {
  return result.safeParse(unordered).data ?? unordered;
}

const run = z.object({
  format: z.literal(runFormat),
  minsum: z.string().regex(/^[\w.+-]{1,64}$/, 'expected a version number'),
  settings: z.object({
    seed: count,
    runs: z.int().positive(),
    ids: listOf(idSchema),
    twins: z.boolean().optional(),
    formal: z.boolean().optional(),
    shard: z
      .object({ index: z.int().positive(), count: z.int().positive() })
      .refine((shard) => shard.index <= shard.count, 'the index is above the count')
      .optional(),
  }),
  results: listOf(result).refine(
    (all) => new Set(all.map(({ id }) => id)).size === all.length,
    'a statement is listed twice',
  ),
  support: listOf(result).optional(),
});

/** Reads what `minsum verify --json` printed. Anything else, or a newer format, throws InputError. */
export function readRun(text: string): Run {
  return readStored(text, 'a run of minsum verify', runFormat, run);
}
