import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { big, powerOfTwo } from '../arithmetic/integers.js';
import { type Column, columnOf } from './columns.js';

/** A positive root x of the Legendre polynomial, and the weight that x and −x each carry on [−1, 1]. */
interface GaussNode {
  readonly x: Enclosure;
  readonly weight: Enclosure;
}

/** P_n(x) and P_(n−1)(x) in fixed point, for |x| ≤ 1. */
function legendre(n: number, x: bigint, places: number): [bigint, bigint] {
  const point = big(places);
  let [current, previous] = [x, powerOfTwo(places)];
  for (let k = 1; k < n; k++) {
    const next = (((x * current) >> point) * big(2 * k + 1) - previous * big(k)) / big(k + 1);
    previous = current;
    current = next;
  }
  return [current, previous];
}

function approximateRoot(n: number, index: number, places: number): bigint {
  let x = BigInt(Math.round(2 ** 40 * Math.cos((Math.PI * (index + 0.75)) / (n + 0.5))));
  // Newton's method: a few steps at 40 places, and then one each time the places grow by half.
  for (let now = 40, steps = 4; ; steps = 1) {
    const [one, point] = [powerOfTwo(now), big(now)];
    for (let i = 0; i < steps; i++) {
      const [value, previous] = legendre(n, x, now);
      x -= (value * (((x * x) >> point) - one)) / (big(n) * (((x * value) >> point) - previous));
    }
    if (now === places) return x;
    const next = Math.min(places, Math.ceil(1.5 * now));
    [x, now] = [x << big(next - now), next];
  }
}

function computeRule(n: number, bits: number): GaussNode[] {
  // The errors of the recurrence obey e_(k+1) ≤ 2e_k + e_(k−1) + 3, so they stay under 4·(1 + √2)^n < 2^(1.28n + 2) units.
  const lost = Math.ceil(1.28 * n) + 2;
  const near = bits + 64;
  const places = near + lost + 16;
  const [error, step] = [powerOfTwo(lost), powerOfTwo(places - near)];
  const between = (from: bigint, to: bigint): Enclosure =>
    new Enclosure(F.fromScaled(from, BigInt(-places)), F.fromScaled(to, BigInt(-places)), bits + 32);
  let ceiling = powerOfTwo(places);
  return Array.from({ length: n / 2 }, (_, index) => {
    const root = approximateRoot(n, index, near + 32) << big(places - near - 32);
    const [[left, previous], [right]] = [legendre(n, root - step, places), legendre(n, root + step, places)];
    // n/2 disjoint brackets in (0, 1), each with a change of sign, hold all the positive roots.
    const changesSign = (left > error && right < -error) || (left < -error && right > error);
    if (!changesSign || root + step >= ceiling || root <= step)
      throw new RangeError(`a Gauss node of order ${n} is lost`);
    ceiling = root - step;
    // Across the bracket P_(n−1) moves by at most n²/2 times its width.
    const drift = error + step * BigInt(n * n);
    const x = between(root - step, root + step);
    return {
      x,
      weight: x
        .pow(2)
        .neg()
        .add(1)
        .mul(2)
        .div(
          between(previous - drift, previous + drift)
            .mul(n)
            .pow(2),
        ),
    };
  });
}

/** The nodes on [−1, 1], and their weights. */
export interface GaussRule {
  readonly nodes: Column;
  readonly weights: Column;
}

const rules = new Map<string, GaussRule>();

/** The rule with n nodes, n even, to 32 bits more than asked for. It is exact below degree 2n, and its weights are positive. */
export function gaussRule(n: number, bits: number): GaussRule {
  const stored = 64 * Math.ceil(bits / 64);
  const key = `${n} ${stored}`;
  let rule = rules.get(key);
  if (!rule) {
    const positive = computeRule(n, stored);
    const [nodes, weights] = [
      positive.flatMap(({ x }) => [x.neg(), x]),
      positive.flatMap(({ weight }) => [weight, weight]),
    ].map((numbers) => columnOf(numbers, stored + 32));
    rules.set(key, (rule = { nodes, weights }));
  }
  return rule;
}
