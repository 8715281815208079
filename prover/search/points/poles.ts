import type { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, valueOf } from '../../../bounds/expression/expression.js';
import { tapeOf, variablesOf } from '../../../bounds/expression/tape.js';
import { negative } from '../../algebra/signs.js';
import { type Box, type Point, type Range, centreOf, contains, rangeIn, samplePoints } from '../../goals/box.js';
import type { Context, Obligation } from '../../goals/context.js';
import { sampleAt } from '../../goals/sample.js';

const narrowings = 20;

/**
 * A small region in which a divisor certainly vanishes, if it takes both signs at the sample points.
 * The divisor is defined on the box, so it is continuous along a path that moves only real variables.
 */
function signChange({ box, bits }: Context, argument: Expression): Box | undefined {
  const names = variablesOf(argument);
  if (names.some((name) => rangeIn(box, name).integer)) return undefined;
  if (tapeOf(argument).some(({ node }) => node.op === 'call' && node.f.jumps)) return undefined;
  const signAt = (point: Point): string => sampleAt(argument, point, bits, bits).sign;
  const points = samplePoints(box, names).filter((point) => contains(box, point));
  let [below, above] = ['negative', 'positive'].map((sign) => points.find((point) => signAt(point) === sign));
  if (!below || !above) return undefined;
  const between = (name: string): Range => {
    const [lo, hi] = [below, above].map((point) => point?.get(name) as Rational).sort((a, b) => a.compare(b));
    return { lo, hi };
  };
  for (let i = 0; i < narrowings; i++) {
    const middle: Point = new Map(names.map((name) => [name, centreOf(between(name))]));
    const sign = signAt(middle);
    if (sign === 'negative') below = middle;
    else if (sign === 'positive') above = middle;
    else break;
  }
  return new Map(names.map((name) => [name, between(name)]));
}

/** Parts whose vanishing makes the whole vanish. */
function factorsOf(node: Expression): Expression[] {
  const [left, right] = node.args;
  if (node.op === 'mul') return node.args.flatMap(factorsOf);
  return node.op === 'abs' || node.op === 'neg' || (node.op === 'pow' && valueOf(right)?.sign === 1)
    ? factorsOf(left)
    : [node];
}

export function poleRegion(context: Context, { argument, allowed }: Obligation): Box | undefined {
  // The conditions may rule out just the place where the divisor vanishes.
  return allowed & negative && context.conditions.length === 0
    ? factorsOf(argument)
        .map((factor) => signChange(context, factor))
        .find(Boolean)
    : undefined;
}
