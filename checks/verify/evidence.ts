// Gathers the steps of a check. A step that does not go through throws, so no verdict is reached without all of them.
import type { Enclosure, EnclosureJson } from '../../bounds/arithmetic/enclosure.js';
import { OutOfReachError, UndecidedError } from '../../bounds/errors.js';
import type { Certificate, VariableRange } from '../../prover/certificate.js';
import { parseRange } from '../../prover/claims/ranges.js';
import { Calculus } from '../../prover/search/calculus.js';
import { prove } from '../../prover/prove.js';
import type { Basis, Conclusion, Finding, ProofRanges } from './statement.js';

/** What a check says in its own words. A proof or a refutation must name its basis. */
export type Outcome = Pick<Finding, 'summary' | 'assumes' | 'witness' | 'tables'> &
  ({ readonly verdict: 'proved' | 'refuted'; readonly basis: Basis } | { readonly verdict: 'tested' });

function failed(step: string, why: string): UndecidedError {
  return new OutOfReachError(`the step "${step}" ${why}`);
}

export class Evidence {
  private readonly checked: string[] = [];
  private readonly certificates: Certificate[] = [];
  private readonly figures: Record<string, EnclosureJson> = {};
  private readonly steps: ProofRanges['steps'][number][] = [];
  private readonly cases: VariableRange[] = [];
  private within?: VariableRange;

  /** Steps that settle one range of one variable. The cases together must cover the statement's domain. */
  inCase(range: string, steps: () => void): void {
    this.within = parseRange(range);
    this.cases.push(this.within);
    steps();
    this.within = undefined;
  }

  /** Steps that the proof does not rest on, such as a second route, and that so need not cover the domain. */
  aside(steps: () => void): void {
    const { length } = this.steps;
    steps();
    this.steps.length = length;
  }

  /** An inequality over the whole of its ranges, with a certificate. */
  prove(step: string, claim: string, ranges: readonly string[] = [], integers: readonly string[] = []): void {
    const result = prove(claim, ranges, { integers, replay: true });
    if (result.verdict === 'refuted') throw failed(step, `is false at ${JSON.stringify(result.witness)}`);
    if (result.verdict === 'undecided') throw failed(step, `is open: ${result.reason}`);
    this.certify(step, result.certificate);
  }

  /** A step whose certificate the checker has accepted. */
  certify(step: string, certificate: Certificate): void {
    this.certificates.push(certificate);
    this.steps.push({ step, variables: certificate.variables, within: this.within });
    this.checked.push(`${step} (certificate ${this.certificates.length})`);
  }

  /** An identity, by exact algebra. */
  equal(step: string, left: string, right: string, ranges: readonly string[] = []): void {
    this.confirm(`${step} (exact)`, new Calculus(ranges).equal(left, right));
    this.steps.push({ step, variables: ranges.map((range) => parseRange(range)), within: this.within });
  }

  /** A derivative in the variable of the first range, by exact algebra. */
  derivative(step: string, of: string, is: string, ranges: readonly string[]): void {
    this.equal(step, new Calculus(ranges).derivative(of, ranges[0].split('=')[0]), is, ranges);
  }

  /** A fact that enclosures or exact arithmetic have decided. */
  confirm(step: string, holds: boolean): void {
    if (!holds) throw failed(step, 'does not hold');
    this.checked.push(step);
  }

  figure(name: string, value: Enclosure, digits = 24): Enclosure {
    this.figures[name] = value.toText(digits);
    return value;
  }

  conclude(outcome: Outcome): Conclusion {
    const { checked, certificates, figures, steps, cases } = this;
    return {
      ...outcome,
      checked,
      ranges: { steps, cases },
      ...(Object.keys(figures).length > 0 && { figures }),
      ...(certificates.length > 0 && { certificates }),
    };
  }
}
