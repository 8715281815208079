// Validated integration of an expression, over a finite or an infinite range.
import { whereDefined } from '../algebras/algebra.js';
import { type Growth, growthAlgebra, tailIntegral } from '../algebras/growth.js';
import { certainDigits } from '../arithmetic/digits.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { roughMagnitude, roughWidth, timesPowerOfTwo } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import { simplestFraction } from '../arithmetic/simplest.js';
import { DomainError, OutOfReachError, UndecidedError } from '../errors.js';
import { type Expression, add, div, mul, number, pow, sub, substitute, variable } from '../expression/expression.js';
import { evaluateIn, enclose } from '../expression/tape.js';
import { endIntegral } from './approach.js';
import { gatherLinearTerms } from './linear-terms.js';
import { type Panel, abscissa, crudeIntegral, gaussIntegral, halves, valueAt } from './panel.js';
import { subdivide } from './subdivide.js';

export type IntegralEnd = Expression | 'inf' | '-inf';

/** The user's integrand in `name`, and f: the same in the abscissa t, where name = x(t). */
interface Integrand {
  readonly given: Expression;
  readonly name: string;
  readonly x: Expression;
  readonly f: Expression;
  /** f in the form that suits a panel. */
  readonly gathered: Expression;
  readonly bits: number;
  /** The crude integrals that have been computed. */
  readonly crudes: Map<Panel, Enclosure | undefined>;
}

const surveySteps = 300;
const mostPanels = 20_000;

function integrandOf(given: Expression, name: string, x: Expression, bits: number): Integrand {
  const f = substitute(given, new Map([[name, x]]));
  return { given, name, x, f, gathered: gatherLinearTerms(f, abscissa), bits, crudes: new Map() };
}

/** A value if the precision settles it. Where the integrand is certainly undefined, so is the integral. */
function valueIfSettled(value: () => Enclosure, place: () => string): Enclosure | undefined {
  try {
    return value();
  } catch (error) {
    if (error instanceof DomainError) throw new DomainError(`the integrand is undefined at ${place()}`);
    if (error instanceof UndecidedError) return undefined;
    throw error;
  }
}

function sample({ gathered, x, name, bits }: Integrand, t: Enclosure, remark = ''): Enclosure | undefined {
  return valueIfSettled(
    () => valueAt(gathered, t, bits),
    () => `${name} = ${certainDigits(valueAt(x, t, bits), 8)}${remark}`,
  );
}

/** A panel too narrow to split again, where f may be undefined. If it is, the simplest number there is the likely place. */
function troubleAt({ given, x, name, bits }: Integrand, { centre, half }: Panel): UndecidedError {
  const [left, right] = [centre.sub(half), centre.add(half)].map((t) => valueAt(x, t, 2 * bits));
  const inner = left.isBelow(right) ? [left.upper, right.lower] : right.isBelow(left) ? [right.upper, left.lower] : [];
  if (inner.length > 0 && Math.abs(roughMagnitude(left.hull(right))) < 4 * bits) {
    const place = simplestFraction(Rational.ofFloat(inner[0]), Rational.ofFloat(inner[1]));
    valueIfSettled(
      () => enclose(substitute(given, new Map([[name, number(place)]])), bits),
      () => `${name} = ${place}`,
    );
  }
  const message = `the integrand may be undefined near ${name} = ${left.toText(8).lo}`;
  return bits < 256 ? new UndecidedError(message) : new OutOfReachError(message);
}

function crudeOn({ gathered, crudes, bits }: Integrand, panel: Panel): Enclosure | undefined {
  if (!crudes.has(panel)) crudes.set(panel, crudeIntegral(gathered, panel, bits));
  return crudes.get(panel);
}

/** Roughly log₂ ∫|f|, to set the tolerance. It splits the panel that could hide the most, so it finds a narrow peak. */
function survey(integrand: Integrand, panels: readonly Panel[]): number {
  let seen = -Infinity;
  const look = (panel: Panel): { panel: Panel; most: number } => {
    const value = sample(integrand, panel.centre);
    if (value?.isBounded() && !value.containsZero()) seen = Math.max(seen, roughMagnitude(value.mul(panel.half)));
    const crude = crudeOn(integrand, panel);
    return { panel, most: crude ? roughMagnitude(crude) : Infinity };
  };
  subdivide(panels.map(look), {
    error: ({ most }) => most,
    isDone: ({ length }, { most }) => length >= panels.length + surveySteps || most < seen + 6 || most === -Infinity,
    split: ({ panel }) => halves(panel).map(look),
  });
  return Number.isFinite(seen) ? seen : 0;
}

/** Each panel is settled or halved on its own merits, so there is no worst one for `subdivide` to look for. */
function sumPanels(integrand: Integrand, panels: readonly Panel[], tolerance: number): Enclosure {
  const { gathered: f, bits } = integrand;
  let sum = Enclosure.of(0, bits);
  const queue = panels.map((panel) => ({ panel, depth: 0 }));
  for (const { panel, depth } of queue) {
    const crude = crudeOn(integrand, panel);
    const settled =
      crude && roughWidth(crude) < tolerance ? crude : crude && gaussIntegral(f, panel, crude, tolerance, bits);
    if (!crude) sample(integrand, panel.centre);
    if (!settled && depth < bits + 16 && queue.length < mostPanels + 16 * bits) {
      queue.push(...halves(panel).map((part) => ({ panel: part, depth: depth + 1 })));
    } else if (crude) {
      sum = sum.add(settled ?? crude);
    } else {
      throw troubleAt(integrand, panel);
    }
  }
  return sum;
}

/** The sum to the integrand's own tolerance, with more bits for a formula that cancels. `size` is the survey, if it is known. */
function sumFinely(integrand: Integrand, panels: readonly Panel[], extra: number, size?: number): Enclosure {
  if (extra === 0) return sumPanels(integrand, panels, (size ?? survey(integrand, panels)) - integrand.bits);
  const bits = integrand.bits + 64 * Math.ceil(extra / 64);
  const fine = { ...integrand, bits };
  const parts = panels.map(({ centre, half }) => ({
    centre: Enclosure.of(centre, bits),
    half: Enclosure.of(half, bits),
  }));
  return sumPanels(fine, parts, survey(fine, parts) - integrand.bits);
}

function overUnit(integrand: Integrand): Enclosure {
  const { bits } = integrand;
  for (const end of [0, 1]) sample(integrand, Enclosure.of(end, bits));
  const half = Enclosure.of('0.5', bits);
  return sumFinely(integrand, [{ centre: half, half }], 0);
}

/** How f behaves from `from` on, where its form shows that. */
export function growthFrom(f: Expression, name: string, from: Enclosure): Growth | undefined {
  const { algebra, variable } = growthAlgebra(from);
  return whereDefined(() => evaluateIn(f, algebra, new Map([[name, variable]]), from.bits));
}

/** ∫ f from a point ≥ 1 to ∞, for f in the abscissa. It integrates a bound on f, and that bound falls. */
export function tailOf(f: Expression, from: Enclosure): Enclosure | undefined {
  const growth = growthFrom(f, abscissa, from);
  const t = variable(abscissa);
  const inverted = (): Expression => div(substitute(f, new Map([[abscissa, div(1, t)]])), pow(t, 2));
  return (growth && tailIntegral(growth, from)) ?? endIntegral(inverted(), from.pow(-1));
}

/** ∫ f over a span of whole numbers above 0, for f in the abscissa. The panels double in length. */
export function integralOfSpan(f: Expression, from: bigint, to: bigint, bits: number): Enclosure {
  const integrand = integrandOf(f, abscissa, variable(abscissa), bits);
  const panels: Panel[] = [];
  for (let at = from; at < to; at *= 2n) {
    const end = 2n * at < to ? 2n * at : to;
    const [centre, half] = [end + at, end - at].map((twice) => timesPowerOfTwo(Enclosure.of(twice, bits), -1));
    panels.push({ centre, half });
  }
  return sumFinely(integrand, panels, panels.length);
}

/** Over 0 < t ≤ 1/2. Panels [1/4, 1/2], [1/8, 1/4], … are added until the proved bound on the rest is within the tolerance. */
function towardsEnd(integrand: Integrand): Enclosure {
  const { f, bits } = integrand;
  const panels: Panel[] = [];
  let size: number | undefined;
  for (let end = Enclosure.of('0.25', bits); ; end = timesPowerOfTwo(end, -1)) {
    panels.push({ centre: end.mul('1.5'), half: timesPowerOfTwo(end, -1) });
    const rest = endIntegral(f, end);
    if (rest) {
      size ??= survey(integrand, panels);
      if (roughMagnitude(rest) >= size - bits && panels.length <= 16 * bits) continue;
      // So near the end, x takes that many more bits to be told from it.
      return sumFinely(integrand, panels, panels.length).add(rest);
    }
    if (panels.length > (size === undefined ? 64 : 16 * bits)) {
      // An integrand that is certainly undefined at the end is bad input.
      sample(integrand, Enclosure.of(0, bits), ', and no bound shows that the integral converges there');
      throw troubleAt(integrand, panels[panels.length - 1]);
    }
  }
}

/** Whether f is evidently defined at t = 0 and just after it. */
function startsRegular({ gathered, bits }: Integrand): boolean {
  const half = timesPowerOfTwo(Enclosure.of(1, bits), -(bits >> 1));
  return crudeIntegral(gathered, { centre: half, half }, bits) !== undefined;
}

/** Panels [0, 4], [4, 8], [8, 16], … are added until the proved bound on the rest is within the tolerance. */
function overRay(integrand: Integrand): Enclosure {
  const { f, bits } = integrand;
  sample(integrand, Enclosure.of(0, bits));
  const half = Enclosure.of(2, bits);
  const panels = [{ centre: half, half }];
  // A bound on the tail costs as much as several panels that turn out to be negligible. So the first is sought where
  // e^(−x/2) is below the last bit, and then one for every third panel.
  const first = Math.max(1, 31 - Math.clz32(bits));
  let size: number | undefined;
  for (let end = Enclosure.of(4, bits); ; end = timesPowerOfTwo(end, 1)) {
    const isChecked = panels.length > first && (panels.length - first) % 3 === 1;
    const rest = isChecked ? tailOf(f, end) : undefined;
    if (rest) {
      const isFresh = size === undefined;
      size ??= survey(integrand, panels);
      if (roughMagnitude(rest) < size - bits || panels.length > 16 * bits) {
        // Far out, a formula such as ln(1 + 1/x²) loses all its digits.
        const extra = sample(integrand, end)?.containsZero() ? panels.length : 0;
        return sumFinely(integrand, panels, extra, isFresh ? size : undefined).add(rest);
      }
    } else if (isChecked && panels.length > (size === undefined ? 64 : 16 * bits)) {
      throw new OutOfReachError('no bound that falls like x^−p with p > 1, or faster, was found for the infinite tail');
    }
    panels.push({ centre: end.mul('1.5'), half: timesPowerOfTwo(end, -1) });
  }
}

export function integrate(f: Expression, name: string, from: IntegralEnd, to: IntegralEnd, bits: number): Enclosure {
  const t = variable(abscissa);
  const working = bits + 2;
  if (typeof from === 'string') {
    if (typeof to !== 'string') return integrate(f, name, to, from, bits).neg();
    if (from === to) throw new DomainError('both ends are the same infinity');
    return integrate(f, name, from, number(0), bits).add(integrate(f, name, number(0), to, bits));
  }
  if (typeof to === 'string') {
    const sign = to === 'inf' ? 1 : -1;
    const along = (start: Expression): Integrand => integrandOf(f, name, (sign > 0 ? add : sub)(start, t), working);
    const ray = along(from);
    const whole = startsRegular(ray) ? overRay(ray) : towardsEnd(ray).add(overRay(along(add(from, div(sign, 2)))));
    return sign > 0 ? whole : whole.neg();
  }
  const length = sub(to, from);
  const sides = [add(from, mul(length, t)), sub(to, mul(length, t))].map((x) => integrandOf(f, name, x, working));
  const whole = sides.every(startsRegular) ? overUnit(sides[0]) : towardsEnd(sides[0]).add(towardsEnd(sides[1]));
  return whole.mul(enclose(length, working));
}
