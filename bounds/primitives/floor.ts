import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { Rational } from '../arithmetic/rational.js';
import { UndecidedError } from '../errors.js';
import { type Primitive, add, call, number, sub } from '../expression/expression.js';

const down = (x: F.Float): F.Float => (x.size <= 0 || x.top >= x.size ? x : F.fromScaled(F.toFixed(x, 0)));

function range({ lower, upper, bits }: Enclosure): Enclosure {
  return new Enclosure(down(lower), down(upper), bits);
}

/** The derivative, where there is certainly no jump. */
function level(x: Enclosure): Enclosure {
  if (F.compare(down(x.lower), down(x.upper)) !== 0) throw new UndecidedError('there may be a jump');
  return Enclosure.of(0, x.bits);
}

export const floor: Primitive = {
  name: 'floor',
  jumps: true,
  exact: (x) => Rational.of(x.floor()),
  range,
  slopes: (x, count) => new Array<Enclosure>(count).fill(level(x)),
  steepest: (centre, radius) => level(centre.sub(radius).hull(centre.add(radius))),
  derivative: () => number(0),
  law(u, { value, constant }) {
    const whole = constant.floor();
    return value ? number(whole) : whole === 0n ? undefined : add(whole, call(floor, sub(u, whole)));
  },
  // floor u = u − θ.
  expansion: { term: () => number(1), whole: (u, series) => sub(u, series) },
};
