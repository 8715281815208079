import { InputError, requireWhole } from '../../bounds/errors.js';
import { caseCount } from '../sampling/property.js';
import type { Indices } from '../sampling/sample.js';
import { addTallies, emptyTally, withTallies } from '../sampling/tally.js';
import { statements } from '../statements/list.js';
import { thisThread, workerThreads } from './pool.js';
import { type Run, type RunSettings, type Shard, storedRun } from './run.js';
import { defaultSettings, mostRuns, mostWorkers } from './settings.js';
import type { Statement, StatementResult, Tally } from './statement.js';
import { limitAll, reliedOn } from './support.js';
import { type Outputs, statementNamed, type Task } from './tasks.js';

/** How many cases a verification samples, from which seed, and on how many threads. */
export interface VerifyOptions {
  readonly seed?: number;
  /** Sampled cases for each property. */
  readonly runs?: number;
  /** Runs only this part of each property's cases. */
  readonly shard?: Shard;
  /** Runs each property's false twin in its place. */
  readonly twins?: boolean;
  /** Threads to work on. With 1, the default, all runs in the caller's. The results do not depend on it. */
  readonly workers?: number;
  /** @internal What those threads run, in place of worker.js. */
  readonly script?: URL;
  /** Called as each task ends. The total grows when a statement turns out to rely on others. */
  onProgress?(done: number, total: number, id: string): void;
}

type Do = <T extends Task>(task: T) => Promise<Outputs[T['kind']]>;

function settingsOf(ids: readonly string[], options: VerifyOptions): RunSettings {
  const { seed = defaultSettings.seed, runs = defaultSettings.runs, shard, twins } = options;
  requireWhole('the seed', seed, 0, 2 ** 32 - 1);
  requireWhole('the number of runs', runs, 1, mostRuns);
  if (shard) {
    requireWhole(`with ${runs} runs to share out, the number of shards`, shard.count, 1, runs);
    requireWhole('the index of the shard', shard.index, 1, shard.count);
  }
  return { seed, runs, ids, twins, shard };
}

/** A shard's cases of one property, in at most 200 blocks. */
function blocksOf({ runs, shard = { index: 1, count: 1 } }: RunSettings, runsPerCase?: number): Indices[] {
  const [cases, stride] = [caseCount(runs, runsPerCase), shard.count];
  const span = stride * Math.max(caseCount(25, runsPerCase), Math.ceil(cases / stride / 200));
  const blocks: Indices[] = [];
  for (let first = shard.index - 1; first < cases; first += span) {
    blocks.push({ first, end: Math.min(cases, first + span), stride });
  }
  return blocks;
}

async function tallyOf(
  { id, properties = [] }: Statement,
  property: number,
  settings: RunSettings,
  run: Do,
): Promise<Tally> {
  const { name, runsPerCase } = properties[property];
  const blocks = blocksOf(settings, runsPerCase).map((indices) =>
    run({ kind: 'sample', id, settings, property, indices }),
  );
  // A shard may have no case of a costly property.
  const tally = (await Promise.all(blocks)).reduce(addTallies, { ...emptyTally(name), runsPerCase });
  const { failure } = tally;
  return failure ? { ...tally, failure: await run({ kind: 'shrink', id, settings, property, failure }) } : tally;
}

/** The results of these statements and of all that they rely on, before any is limited by another. */
async function ownResults(
  chosen: readonly Statement[],
  settings: RunSettings,
  among: readonly Statement[],
  run: Do,
): Promise<StatementResult[]> {
  const results = new Map<string, StatementResult>();
  const started = new Set<Statement>();
  const visit = async (statement: Statement): Promise<void> => {
    if (started.has(statement)) return;
    started.add(statement);
    const { id, properties = [] } = statement;
    const checked = run({ kind: 'check', id, settings });
    const [own, tallies] = await Promise.all([
      checked,
      Promise.all(properties.map((_, property) => tallyOf(statement, property, settings, run))),
      // A twin is false whatever it rests on.
      checked.then((own) =>
        Promise.all(settings.twins ? [] : reliedOn(own).map((used) => visit(statementNamed(used, among)))),
      ),
    ]);
    results.set(id, withTallies(own, tallies, settings.seed));
  };
  await Promise.all(chosen.map(visit));
  return [...new Set([...chosen, ...among])].flatMap(({ id }) => results.get(id) ?? []);
}

function choose(ids: readonly string[], twins: boolean | undefined, among: readonly Statement[]): readonly Statement[] {
  if (ids.length === 0) return among.filter(({ properties }) => !twins || properties);
  const chosen = [...new Set(ids.map((id) => statementNamed(id, among)))];
  const without = chosen.find(({ properties }) => twins && !properties);
  if (without) throw new InputError(`${without.id} samples nothing, so it has no false twin`);
  return chosen;
}

/** Checks these statements, or all of them, and gives the document that `minsum verify --json` prints. */
export async function verifyRun(
  ids: readonly string[] = [],
  options: VerifyOptions = {},
  among = statements,
): Promise<Run> {
  const { workers = 1, onProgress } = options;
  requireWhole('the number of workers', workers, 1, mostWorkers);
  const chosen = choose(ids, options.twins, among);
  const settings = settingsOf(ids.length > 0 ? chosen.map(({ id }) => id) : [], options);
  // Workers know only the built-in statements.
  const pool = workers > 1 && among === statements ? workerThreads(workers, options.script) : thisThread(among);
  let [done, total] = [0, 0];
  const run = (async (task: Task) => {
    total++;
    const output = await pool.perform(task);
    onProgress?.(++done, total, task.id);
    return output;
  }) as Do;
  try {
    const own = await ownResults(chosen, settings, among, run);
    const results = settings.twins ? own : limitAll(own);
    return storedRun(settings, results.slice(0, chosen.length), results.slice(chosen.length));
  } finally {
    await pool.close();
  }
}

/**
 * Checks the paper's statements with these ids, or all of them, and gives a result for each. Statements that these rely
 * on are checked too, but not listed.
 *
 * @example
 * import { verify } from 'minsum';
 * const [{ id, verdict }] = await verify(['conjecture-13.3']);
 * console.log(id, verdict); // conjecture-13.3 refuted
 */
export async function verify(
  ids: readonly string[] = [],
  options: VerifyOptions = {},
  among = statements,
): Promise<StatementResult[]> {
  return [...(await verifyRun(ids, options, among)).results];
}
