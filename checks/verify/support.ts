// A statement is no stronger than the weakest one that it uses, unless it names that one among its premises.
import { overrule } from '../sampling/tally.js';
import type { StatementResult, Verdict } from './statement.js';

const strength: Record<Verdict, number> = { proved: 3, tested: 2, cited: 1, undecided: 0, refuted: 0 };

/** The statements that a result rests on and does not name as premises. A refutation stands on its witness alone. */
export function reliedOn({ verdict, uses, assumes }: StatementResult): string[] {
  if (strength[verdict] === 0) return [];
  return uses.filter((id) => !assumes.some((premise) => premise.startsWith(`${id}:`)));
}

function limitedBy(result: StatementResult, support: readonly StatementResult[]): StatementResult {
  const [weakest] = support.toSorted((a, b) => strength[a.verdict] - strength[b.verdict]);
  if (!weakest || strength[weakest.verdict] >= strength[result.verdict]) {
    // Coq's check of a whole statement stands by itself, but the machine's steps do not.
    const restsOnProse = result.basis === 'machine' && support.some(({ basis }) => basis === 'argument');
    return restsOnProse ? { ...result, basis: 'argument' } : result;
  }
  return overrule(result, {
    verdict: weakest.verdict === 'refuted' ? 'undecided' : weakest.verdict,
    summary: `It rests on ${weakest.id}, which is ${weakest.verdict}. Its own check found: ${result.summary}`,
  });
}

/** Applies the rule through every chain of uses. Whatever a result relies on must be among them. */
export function limitAll(results: readonly StatementResult[]): StatementResult[] {
  const byId = new Map(results.map((result) => [result.id, result]));
  const limited = (result: StatementResult, path: readonly string[]): StatementResult => {
    const support = reliedOn(result).map((id) => {
      const used = byId.get(id);
      if (!used) throw new RangeError(`${result.id} relies on ${id}, which was not checked`);
      if (path.includes(id)) throw new RangeError(`${id} relies on itself`);
      return limited(used, [...path, id]);
    });
    return limitedBy(result, support);
  };
  return results.map((result) => limited(result, [result.id]));
}
