import { UndecidedError } from '../../bounds/errors.js';
import { unknownName } from '../../bounds/names.js';
import { statements } from '../statements/list.js';
import type { CheckSettings, Statement, StatementResult, Verdict } from './statement.js';

export const defaultSettings: CheckSettings = { seed: 1, runs: 100 };

export function statementNamed(id: string, among: readonly Statement[] = statements): Statement {
  const found = among.find((statement) => statement.id === id.toLowerCase());
  if (!found)
    throw unknownName(
      'statement',
      id,
      among.map((statement) => statement.id),
    );
  return found;
}

/** One statement's own check, without regard to those that it uses. */
export async function runCheck({ check, ...info }: Statement, settings: CheckSettings): Promise<StatementResult> {
  try {
    return { ...info, ...(await check(settings)) };
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    return { ...info, verdict: 'undecided', summary: `Not settled: ${error.message}.`, assumes: [], checked: [] };
  }
}

const strength: Record<Verdict, number> = { proved: 3, tested: 2, cited: 1, undecided: 0, refuted: 0 };

/** The statements that a result rests on and does not name as premises. */
export function reliedOn({ verdict, uses, assumes }: StatementResult): string[] {
  if (strength[verdict] === 0) return [];
  return uses.filter((id) => !assumes.some((premise) => premise.startsWith(`${id}:`)));
}

/** A statement is no stronger than the weakest one that it relies on. A refutation stands on its witness alone. */
export function limitedBy(result: StatementResult, support: readonly StatementResult[]): StatementResult {
  const [weakest] = support.toSorted((a, b) => strength[a.verdict] - strength[b.verdict]);
  if (!weakest || strength[weakest.verdict] >= strength[result.verdict]) return result;
  const verdict = weakest.verdict === 'refuted' ? 'undecided' : weakest.verdict;
  return {
    ...result,
    verdict,
    summary: `It rests on ${weakest.id}, which is ${weakest.verdict}. Its own check found: ${result.summary}`,
  };
}

/** Checks these statements, or all of them. Those that they rely on are checked too, but not listed. */
export async function verify(
  ids: readonly string[] = [],
  options: Partial<CheckSettings> = {},
  among = statements,
): Promise<StatementResult[]> {
  const settings = { seed: options.seed ?? defaultSettings.seed, runs: options.runs ?? defaultSettings.runs };
  const chosen = ids.length > 0 ? [...new Set(ids.map((id) => statementNamed(id, among)))] : among;
  const started = new Map<Statement, Promise<StatementResult>>();
  const settle = async (statement: Statement): Promise<StatementResult> => {
    const own = await runCheck(statement, settings);
    return limitedBy(own, await Promise.all(reliedOn(own).map((id) => resultOf(statementNamed(id, among)))));
  };
  const resultOf = (statement: Statement): Promise<StatementResult> => {
    if (!started.has(statement)) started.set(statement, settle(statement));
    return started.get(statement) as Promise<StatementResult>;
  };
  return Promise.all(chosen.map(resultOf));
}
