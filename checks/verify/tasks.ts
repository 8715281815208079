// The pieces that a verification is cut into. They are plain data, so that a worker thread can take them.
import { UndecidedError } from '../../bounds/errors.js';
import { unknownName } from '../../bounds/names.js';
import { versionOf } from '../sampling/property.js';
import { type Indices, sample, shrink } from '../sampling/sample.js';
import { statements } from '../statements/list.js';
import { requireCovered } from './domain.js';
import type { RunSettings } from './run.js';
import type { CheckSettings, Failure, Statement, StatementInfo, StatementResult, Tally } from './statement.js';

export type Task = { readonly id: string; readonly settings: RunSettings } & (
  | { readonly kind: 'check' }
  | { readonly kind: 'sample'; readonly property: number; readonly indices: Indices }
  | { readonly kind: 'shrink'; readonly property: number; readonly failure: Failure }
);

export interface Outputs {
  check: StatementResult;
  sample: Tally;
  shrink: Failure;
}

export type Perform = (task: Task) => Promise<Outputs[Task['kind']]>;

export function statementNamed(id: string, among: readonly Statement[] = statements): Statement {
  const found = among.find((statement) => statement.id === id.toLowerCase());
  if (found) return found;
  const ids = among.map((statement) => statement.id);
  throw unknownName('statement', id, ids);
}

export function infoOf(statement: Statement): StatementInfo {
  const { id, title, claim, formula, domain, source, uses, recorded, headline, slip } = statement;
  const marks = { ...(headline && { headline }), ...(slip && { slip }) };
  return { id, title, claim, formula, ...(domain && { domain }), source, uses, recorded, ...marks };
}

/** One statement's own check, without its sampled properties and without regard to those that it uses. */
export async function runCheck(statement: Statement, { seed, runs }: CheckSettings): Promise<StatementResult> {
  const info = infoOf(statement);
  try {
    const { ranges, ...finding } = await statement.check({ seed, runs });
    if (finding.verdict === 'proved') requireCovered(statement, ranges, finding.basis);
    return { ...info, ...finding };
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    return { ...info, verdict: 'undecided', summary: `Not settled: ${error.message}.`, assumes: [], checked: [] };
  }
}

export function perform(task: Task, among = statements): ReturnType<Perform> {
  const { id, settings } = task;
  const statement = statementNamed(id, among);
  if (task.kind === 'check') return runCheck(statement, settings);
  const property = versionOf((statement.properties ?? [])[task.property], settings.twins);
  const stream = `${settings.seed}/${id}`;
  return task.kind === 'sample' ? sample(property, stream, task.indices) : shrink(property, stream, task.failure);
}
