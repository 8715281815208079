// Has the independent checker replay a proof before it is called proved, so that a wrong one needs a fault in both.
import { UndecidedError } from '../../bounds/errors.js';
import type { Certificate } from '../certificate.js';
import { type RecheckOptions, recheck } from '../recheck/recheck.js';

type Confirmation = { certificate: Certificate; reason?: never } | { certificate?: never; reason: string };

/** A bound such as 2^100 is exact in the prover's binary, and takes more decimal digits than the checker starts with. */
const leastDigits = [0, 100, 1000, 10_000];
// With the default budgets, these keep every confirmed proof within what recheck allows.
const checkerStepsPerStep = 5;
const leastBudget = 1000;

function withDigits(certificate: Certificate, least: number): Certificate {
  const raise = (_: string, value: { rule?: string; digits?: number }): unknown =>
    value.rule && least > (value.digits ?? 0) ? { ...value, digits: least } : value;
  return JSON.parse(JSON.stringify(certificate, raise));
}

/** The certificate in a form that the checker accepts, or why there is none. */
export function confirmed(
  found: Certificate,
  proverBudget: number,
  onProgress?: RecheckOptions['onProgress'],
): Confirmation {
  let objection = '';
  try {
    for (const least of leastDigits) {
      const certificate = withDigits(found, least);
      const result = recheck(certificate, {
        budget: leastBudget + proverBudget * (least === 0 ? checkerStepsPerStep : 1),
        onProgress,
      });
      if (result.valid) return { certificate };
      objection ||= result.reason;
    }
  } catch (error) {
    if (!(error instanceof UndecidedError || error instanceof RangeError)) throw error;
    objection ||= error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message;
  }
  return { reason: `a proof was found, but the checker did not confirm it: ${objection}` };
}
