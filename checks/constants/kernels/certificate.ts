// A certificate that a kernel's worst-case program has a value of at most some bound.
import { type Exact, Rational } from '../../../bounds/arithmetic/rational.js';
import { OutOfReachError } from '../../../bounds/errors.js';
import { type Majorant, majorantOf, upperBracketOf, slopeOf } from '../../../bounds/kernels/majorant.js';
import { leastTolerance } from '../../../bounds/kernels/tail-brackets.js';
import { type ExactKernel, type KernelShape, exactKernel } from '../../../bounds/kernels/shape.js';
import { floatHinges, floatRatios } from '../../../bounds/kernels/search/float-ratio.js';
import type { Tail } from '../../../bounds/tails/tail.js';
import { type Certificate, type Corner, type Step } from '../../../prover/certificate.js';
import { isTailName, namedTails } from '../named-tails.js';
import { formatOf } from '../../../prover/format.js';
import { prove } from '../../../prover/prove.js';
import { recheck } from '../../../prover/recheck/recheck.js';
import { proveByBoxes } from './boxes.js';
import { peaksOf } from '../../../bounds/kernels/search/optimise.js';
import { type KernelRatioOptions, convexTail, requireConvergence } from './ratio.js';

/** The tail bound under which `kernelCertificate` bounds the ratio. */
export type KernelCertificateOptions = Pick<KernelRatioOptions, 'tail'>;

const coarsest = 2e-3;

/** The checker has its own rule for the envelope. Any other tail goes to the prover, one stretch at a time. */
function cornersOver(expression: string, { corners, rate }: Majorant): Corner[] {
  return corners.map(({ at, value }, i) => {
    const corner = { at: String(at), value: String(value) };
    if (expression === namedTails.envelope.expression()) return corner;
    const next = corners[i + 1];
    const over = next ? `${value} + (${slopeOf(corners[i], next)})*(g - ${at})` : `${value}*exp(-${rate}*(g - ${at}))`;
    const range = `g=${at}..${next?.at ?? 'inf'}`;
    const result = prove(`${over} >= ${expression}`, [range]);
    const proof = result.verdict === 'proved' ? result.certificate.proof : undefined;
    if (proof?.rule !== 'expand') throw new OutOfReachError(`the tail was not shown to be under ${over} for ${range}`);
    return { ...corner, proof: proof.rest };
  });
}

function proofOf(kernel: ExactKernel, tail: Tail, expression: string, bound: Rational): Step {
  for (let tolerance = coarsest; tolerance >= leastTolerance; tolerance /= 2) {
    const majorant = majorantOf(tail, kernel.lastSlope, tolerance);
    const bracket = upperBracketOf(majorant);
    // The majorant must leave the boxes some room. Doubles guess how much it does, and may guess too high.
    const room = bound.toDouble() / peaksOf(floatRatios(bracket)(floatHinges(kernel.hinges)))[0].ratio - 1;
    if (room < -4 * tolerance) break;
    const boxes = room > tolerance / 8 ? proveByBoxes(kernel, bracket, bound) : undefined;
    if (!boxes) continue;
    const [corners, rate] = [cornersOver(expression, majorant), String(majorant.rate)];
    return { rule: 'kernel', corners, rate, turn: String(kernel.turn), boxes };
  }
  throw new OutOfReachError(`the bound ${bound} is under the program's value, or too near it`);
}

/**
 * A certificate that the worst-case program of a kernel has a value of at most `bound`. The checker has accepted it.
 * Throws UndecidedError where none is found, as for a bound that is false.
 */
export function kernelCertificate(
  shape: KernelShape,
  bound: Exact,
  options: KernelCertificateOptions = {},
): Certificate {
  const { tail: name = 'theorem5' } = options;
  const [kernel, limit, chosen] = [exactKernel(shape), Rational.of(bound), convexTail(name)];
  requireConvergence(kernel, chosen);
  const expression = isTailName(name) ? namedTails[name].expression() : (chosen.description.readAs ?? name);
  const [knots, slopes] = [shape.knots, shape.slopes].map((list) => list.map((x) => Rational.of(String(x))).join(', '));
  const proof = proofOf(kernel, chosen.tail, expression, limit);
  const tail = { claim: expression, variables: [{ name: 'g', lo: '0', hi: 'inf', integer: false }], proof };
  const certificate = {
    format: formatOf(tail),
    claim: `kernelRatio(s, d, [${knots}], [${slopes}], ${expression}) <= ${limit}`,
    variables: [
      { name: 's', lo: '0', hi: '1', integer: false },
      { name: 'd', lo: '0', hi: 'inf', integer: false },
    ],
    proof,
  };
  const result = recheck(certificate, { budget: Infinity });
  if (!result.valid) throw new OutOfReachError(`the checker did not confirm the proof: ${result.reason}`);
  return certificate;
}
