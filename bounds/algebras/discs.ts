// Complex discs with real centres. A function that evaluates on a disc is analytic there, and the radius of the result
// bounds how far it moves from its central value; each radius below sums the moduli of a Taylor series.
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus } from '../arithmetic/measures.js';
import { UndecidedError } from '../errors.js';
import { smooth } from './algebra.js';
import { rangeOf } from './analytic.js';

export interface Disc {
  readonly centre: Enclosure;
  readonly radius: Enclosure;
}

function clearance({ centre, radius }: Disc): Enclosure {
  const gap = centre.abs().sub(radius);
  if (!gap.isPositive()) throw new UndecidedError('a singularity may be near');
  return gap;
}

const lift = (centre: Enclosure): Disc => ({ centre, radius: Enclosure.of(0, centre.bits) });

function mul(a: Disc, b: Disc): Disc {
  const radius = a.centre.abs().add(a.radius).mul(b.radius).add(b.centre.abs().mul(a.radius));
  return { centre: a.centre.mul(b.centre), radius };
}

function inverse(a: Disc): Disc {
  return { radius: a.radius.div(clearance(a).mul(a.centre.abs())), centre: a.centre.pow(-1) };
}

function exp(a: Disc): Disc {
  const centre = a.centre.exp();
  return { centre, radius: a.radius.exp().sub(1).mul(centre) };
}

function log(a: Disc): Disc {
  return { radius: a.centre.abs().div(clearance(a)).log().max(0), centre: a.centre.log() };
}

export const discs = smooth<Disc>({
  lift,
  range: ({ centre, radius }) => centre.add(plusOrMinus(radius)),
  neg: ({ centre, radius }) => ({ centre: centre.neg(), radius }),
  add: (a, b) => ({ centre: a.centre.add(b.centre), radius: a.radius.add(b.radius) }),
  mul,
  div: (a, b) => mul(a, inverse(b)),
  exp,
  log,
  call: (f, { centre, radius }) => ({ centre: rangeOf(f, centre), radius: radius.mul(f.steepest(centre, radius)) }),
});
