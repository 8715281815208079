// The waiting time 1 + ∫₀^∞ P(γ(x))·e^x dx of a curve γ, in units of t*, with a bracket in the place of P.
import { Enclosure } from '../arithmetic/enclosure.js';
import { lowerEnd, upperEnd } from '../arithmetic/measures.js';
import { relativeExp } from '../tails/claim21.js';
import type { Curve, Piece } from './curve.js';
import { type TailBracket, workingBits } from './tail-brackets.js';

const zero = Enclosure.of(0, workingBits);
const one = Enclosure.of(1, workingBits);
/** A piece that rises by less is taken as level, since dividing by its slope would lose the digits. */
const leastRise = Enclosure.ofDouble(2 ** -26, workingBits);

/** The index of the line over an exact γ below `end`. */
function lineOver({ lines }: TailBracket, gamma: Enclosure): number {
  let [low, high] = [0, lines.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (gamma.isBelow(lines[middle].to)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The bracket at an exact γ. */
export function bracketAt(bracket: TailBracket, gamma: Enclosure): Enclosure {
  if (gamma.isAtLeast(bracket.end)) return bracket.scale.mul(bracket.rate.mul(gamma).neg().exp());
  const { from, value, slope } = bracket.lines[lineOver(bracket, gamma)];
  return value.add(slope.mul(gamma.sub(from)));
}

/** ∫ bracket(γ)·e^u du along γ = first + rise·u, up to γ = last or for ever. All three are exact, and rise > 0. */
function alongLine(bracket: TailBracket, first: Enclosure, rise: Enclosure, last?: Enclosure): Enclosure | undefined {
  const { lines, end, scale, rate } = bracket;
  let [sum, gamma, weight] = [zero, first, one];
  for (let i = gamma.isBelow(end) ? lineOver(bracket, gamma) : lines.length; i < lines.length; i++) {
    const { from, to, value, slope } = lines[i];
    const stops = last?.isAtMost(to);
    const next = stops ? (last as Enclosure) : to;
    const nextWeight = next.sub(first).div(rise).exp();
    // By parts, the antiderivative of p·e^u is (p − p′)·e^u.
    const opening = value.add(slope.mul(gamma.sub(from).sub(rise)));
    sum = sum.add(opening.add(slope.mul(next.sub(gamma))).mul(nextWeight)).sub(opening.mul(weight));
    if (stops) return sum;
    [gamma, weight] = [next, nextWeight];
  }
  const opening = scale.mul(rate.mul(gamma).neg().exp()).mul(weight);
  const fall = rate.mul(rise).sub(one);
  if (!last) return fall.isPositive() ? sum.add(opening.div(fall)) : undefined;
  const length = last.sub(gamma).div(rise);
  return sum.add(opening.mul(length).mul(relativeExp(fall.mul(length).neg())));
}

/**
 * P is not negative and does not rise. So a lower line, followed a little too far, errs upward; and a higher line,
 * left a little early, errs downward. That makes the ends exact, and each comparison with a corner certain.
 */
function pieceIntegral(bracket: TailBracket, piece: Piece, next?: Piece): Enclosure | undefined {
  const [safe, beyond] = bracket.side === 'above' ? [lowerEnd, upperEnd] : [upperEnd, lowerEnd];
  const first = safe(piece.intercept.add(piece.slope.mul(piece.x)));
  const rise = safe(piece.slope);
  if (!next) return rise.isPositive() ? alongLine(bracket, first, rise)?.mul(piece.time) : undefined;
  const gain = rise.mul(next.x.sub(piece.x));
  if (gain.isAbove(leastRise)) return alongLine(bracket, first, rise, beyond(first.add(gain)))?.mul(piece.time);
  return bracketAt(bracket, safe(first.hull(first.add(gain)))).mul(next.time.sub(piece.time));
}

/**
 * With the bracket above, the upper end bounds the waiting time; with the one below, the lower end does. The other
 * end means nothing. Undefined where the integral may diverge.
 */
export function waitingTime(bracket: TailBracket, curve: Curve): Enclosure | undefined {
  let sum = one;
  for (let i = 0; i < curve.length; i++) {
    const part = pieceIntegral(bracket, curve[i], curve[i + 1]);
    if (!part) return undefined;
    sum = sum.add(part);
  }
  return sum;
}
