import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../bounds/errors.js';
import { caseCount } from '../sampling/property.js';
import { addTallies, ownFinding, withTallies } from '../sampling/tally.js';
import { type Run, type Shard, storedRun } from './run.js';
import type { StatementResult } from './statement.js';
import { limitAll } from './support.js';

const everyResult = ({ results, support = [] }: Run): StatementResult[] => [...results, ...support];

/** What all the shards of a run have in common. */
function traits({ minsum, settings, results }: Run): Record<string, string> {
  return {
    'version of minsum': minsum,
    seed: String(settings.seed),
    'number of runs': String(settings.runs),
    'number of shards': String(settings.shard?.count),
    'choice of statements': settings.ids.join(' ') || 'all',
    'number of statements': String(results.length),
    'use of false twins': settings.twins ? 'yes' : 'no',
  };
}

/** Plots are left out: they are floats, which may differ between machines. */
function essence(result: StatementResult): unknown {
  const { id, claim, domain, uses, recorded, verdict, assumes } = ownFinding(result);
  return [id, claim, domain, uses, recorded, verdict, assumes, result.tallies?.map(({ property }) => property)];
}

function requireAlike(run: Run, name: string, first: Run, firstName: string): void {
  const expected = traits(first);
  for (const [trait, value] of Object.entries(traits(run))) {
    if (value === expected[trait]) continue;
    throw new InputError(`the ${trait} differs: ${expected[trait]} in ${firstName}, but ${value} in ${name}`);
  }
  const [ours, theirs] = [everyResult(run), everyResult(first)];
  const odd =
    theirs.find((result, i) => !ours[i] || !isDeepStrictEqual(essence(result), essence(ours[i]))) ??
    ours[theirs.length];
  if (odd) throw new InputError(`${firstName} and ${name} did not make the same check of ${odd.id}`);
}

function requireFinished(run: Run, name: string, { index, count }: Shard): void {
  for (const { id, tallies = [] } of everyResult(run)) {
    for (const { cases, runsPerCase, failure, open } of tallies) {
      const share = Math.ceil((caseCount(run.settings.runs, runsPerCase) - index + 1) / count);
      if (cases === share || failure || open) continue;
      throw new InputError(`${name} has ${cases} cases of ${id}, but its share is ${share}`);
    }
  }
}

function requireWholeSet(shards: readonly Run[], names: readonly string[]): void {
  if (shards.length === 0) throw new InputError('there are no shards to merge');
  const holders = new Map<number, string>();
  shards.forEach((run, i) => {
    const { shard } = run.settings;
    if (!shard) throw new InputError(`${names[i]} is a whole run, not a shard`);
    requireAlike(run, names[i], shards[0], names[0]);
    requireFinished(run, names[i], shard);
    const holder = holders.get(shard.index);
    if (holder)
      throw new InputError(`shard ${shard.index}/${shard.count} is given twice: as ${holder} and as ${names[i]}`);
    holders.set(shard.index, names[i]);
  });
  const { count } = shards[0].settings.shard as Shard;
  const missing: number[] = [];
  for (let index = 1; index <= count && missing.length < 10; index++) if (!holders.has(index)) missing.push(index);
  if (missing.length === 0) return;
  const more = count - holders.size > missing.length ? ', …' : '';
  throw new InputError(`missing ${count - holders.size} of ${count} shards: ${missing.join(', ')}${more}`);
}

/** The run that one machine would have made. A missing, repeated or mismatched shard throws InputError. */
export function mergeRuns(shards: readonly Run[], names = shards.map((_, i) => `run ${i + 1}`)): Run {
  requireWholeSet(shards, names);
  const [{ minsum, settings, results: listed }] = shards;
  const parts = shards.map(everyResult);
  const own = parts[0].map((result, i) => {
    const tallies = (result.tallies ?? []).map((_, j) =>
      parts.flatMap((part) => part[i].tallies?.[j] ?? []).reduce(addTallies),
    );
    return withTallies(ownFinding(result), tallies, settings.seed);
  });
  let results: StatementResult[];
  try {
    results = settings.twins ? own : limitAll(own);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`${names[0]}: ${error.message}`) : error;
  }
  const whole = { ...settings, shard: undefined };
  return { ...storedRun(whole, results.slice(0, listed.length), results.slice(listed.length)), minsum };
}
