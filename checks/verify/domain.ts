// A statement declares its domain in the words that the reader sees, and its proof must range over all of it.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { OutOfReachError } from '../../bounds/errors.js';
import type { VariableRange } from '../../prover/certificate.js';
import type { Basis, ProofRanges, Statement } from './statement.js';

/** An end that is left out is infinite. An open end of a domain is covered only by a range that holds it. */
interface Interval {
  readonly lo?: Rational;
  readonly hi?: Rational;
  readonly integer: boolean;
}

const endOf = (text?: string): Rational | undefined => (text && !text.endsWith('inf') ? Rational.of(text) : undefined);
const intervalOf = ({ lo, hi, integer }: VariableRange): Interval => ({ lo: endOf(lo), hi: endOf(hi), integer });

/** The prover's names for the paper's letters. */
const typed: Record<string, string> = { γ: 'g', β: 'b', θ: 't' };

/** Reads "γ ≥ 1", "whole k ≥ 2", "0 ≤ s < 1" or "any x". */
function readCondition(text: string): [string, Interval] {
  const match = /^(whole |any )?(?:([\d.]+) [≤<] )?(\p{L})(?: [≥>] ([\d.]+)| [≤<] ([\d.]+))?$/u.exec(text);
  if (!match) throw new RangeError(`"${text}" is not a condition on one variable`);
  const [, kind, least, letter, from, most] = match;
  return [typed[letter] ?? letter, { lo: endOf(least ?? from), hi: endOf(most), integer: kind === 'whole ' }];
}

/** Whether the parts leave nothing of the whole out. Between whole numbers there is nothing to cover. */
function covers(parts: readonly Interval[], whole: Interval): boolean {
  const usable = parts.filter(({ integer }) => whole.integer || !integer);
  const coversFrom = (start?: Rational): boolean =>
    usable.some(({ lo, hi }) => {
      if (lo && !(start && lo.compare(start) <= 0)) return false;
      if (!hi || (whole.hi && hi.compare(whole.hi) >= 0)) return true;
      const next = whole.integer ? Rational.of(hi.floor() + 1n) : hi;
      return (!start || next.compare(start) > 0) && coversFrom(next);
    });
  return coversFrom(whole.lo);
}

const shown = ({ name, lo, hi }: VariableRange): string => `${name}=${lo}..${hi}`;

/** Throws unless each step covers the domain, or its case, and the cases together cover the domain. */
export function requireCovered(
  statement: Statement,
  ranges: ProofRanges = { steps: [], cases: [] },
  basis?: Basis,
): void {
  const { domain = [], auxiliary = [] } = statement;
  const declared = new Map([...domain, ...auxiliary].map(readCondition));
  for (const { step, variables, within } of ranges.steps) {
    for (const variable of variables) {
      const whole = declared.get(variable.name);
      if (!whole) throw new OutOfReachError(`the step "${step}" has the undeclared variable ${variable.name}`);
      const needed = within?.name === variable.name ? { ...intervalOf(within), integer: whole.integer } : whole;
      if (covers([intervalOf(variable)], needed)) continue;
      throw new OutOfReachError(`the step "${step}" covers only ${shown(variable)}, which is less than is claimed`);
    }
  }
  for (const condition of domain) {
    const [name, whole] = readCondition(condition);
    const cases = ranges.cases.filter((one) => one.name === name);
    if (cases.length > 0 && !covers(cases.map(intervalOf), whole)) {
      throw new OutOfReachError(`the cases ${cases.map(shown).join(', ')} do not cover ${condition}`);
    }
    const isReached = cases.length > 0 || ranges.steps.some(({ variables }) => variables.some((v) => v.name === name));
    if (!isReached && basis === 'machine') throw new OutOfReachError(`no step ranges over ${condition}`);
  }
}
