// What the algebras need of a function in order to apply it.
import type { Enclosure } from '../arithmetic/enclosure.js';
import { DomainError, UndecidedError } from '../errors.js';

export interface Analytic {
  /** It is defined between these ends, and at them if `isClosed`. */
  readonly domain?: {
    readonly lo: number;
    readonly hi?: number;
    readonly isClosed: boolean;
    readonly requirement: string;
  };
  /** It lies between 0 and e^(−x²) for x ≥ 0. */
  readonly fallsLikeBell?: boolean;
  /** It is sin(x + quarterTurns·π/2). */
  readonly quarterTurns?: number;
  /** x lies in the domain, or reaches its ends. */
  range(x: Enclosure): Enclosure;
  /** The first Taylor coefficients of the derivative, over x. It throws unless the function is smooth on all of x. */
  slopes(x: Enclosure, count: number): Enclosure[];
  /** Its upper end bounds the derivative on a complex disc. It throws unless the function is analytic there. */
  steepest(centre: Enclosure, radius: Enclosure): Enclosure;
}

/** The range of f over x, which must lie in its domain. */
export function rangeOf(f: Analytic, x: Enclosure): Enclosure {
  if (!f.domain) return f.range(x);
  const { lo, hi, isClosed, requirement } = f.domain;
  const margin = hi === undefined ? x.sub(lo) : x.sub(lo).min(x.neg().add(hi));
  if (isClosed ? margin.isNegative() : margin.isAtMost(0)) throw new DomainError(requirement);
  if (!(isClosed ? margin.isAtLeast(0) : margin.isPositive()))
    throw new UndecidedError(`${requirement}, which the precision does not settle`);
  return f.range(x);
}

/** The Taylor coefficients of f over x, up to an order of 1 or more. */
export function coefficientsOf(f: Analytic, x: Enclosure, order: number): Enclosure[] {
  return [rangeOf(f, x), ...f.slopes(x, order).map((slope, k) => slope.div(k + 1))];
}
