// The side conditions of a domain, and the points that satisfy them.
import { InputError } from '../../bounds/errors.js';
import { type Expression, number, sub, substitute, valueOf } from '../../bounds/expression/expression.js';
import { lower } from '../../bounds/expression/lower.js';
import { print } from '../../bounds/expression/print.js';
import type { ClaimSyntax } from '../../bounds/expression/syntax.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { guessRoots } from '../algebra/solve.js';
import { write } from '../algebra/write.js';
import {
  type Box,
  type Point,
  contains,
  isPoint,
  rangeIn,
  samplePoints,
  scatteredPoints,
  settled,
} from '../goals/box.js';
import { Context, type Inequality } from '../goals/context.js';
import { leastBits } from '../goals/doubles.js';
import { sampleAt } from '../goals/sample.js';
import { spreadPoints } from '../search/points/hunt.js';
import { Meter } from '../search/meter.js';
import { search } from '../search/search.js';
import { type Domain, type Values, userValues } from './domain.js';

const satisfyingBudget = 1000;
const mostBoxes = 4;
const signBits = 512;

const gapOf = ({ larger, smaller }: ClaimSyntax, values?: Values): Expression =>
  sub(lower(larger, undefined, values), lower(smaller, undefined, values));

/** The conditions in terms of the box's variables. */
export function conditionsOn({ conditions, stretches }: Domain, box: Box): Inequality[] {
  const values = new Map(stretches);
  for (const [name, range] of box)
    if (range.lo && isPoint(range) && !values.has(name)) values.set(name, number(range.lo));
  return conditions.map((condition) => ({
    expression: gapOf(condition, values),
    strict: condition.strict,
    given: true,
  }));
}

function isAbove(expression: Expression, strict: boolean): boolean {
  const { sign } = sampleAt(expression, new Map(), leastBits, signBits);
  return sign === 'positive' || (sign === 'zero' && !strict);
}

export function isInRange({ ends, box }: Domain, name: string, x: Expression): boolean {
  const [lo, hi] = ends.get(name) ?? [];
  const isWhole = !rangeIn(box, name).integer || valueOf(x)?.isInteger() === true;
  return isWhole && (!lo || isAbove(sub(x, lo), false)) && (!hi || isAbove(sub(hi, x), false));
}

/** Whether every condition certainly holds at exact values of the user's variables. */
export function satisfies({ conditions }: Domain, values: Values): boolean {
  return conditions.every((condition) => isAbove(gapOf(condition, values), condition.strict));
}

/** The places in the list of the conditions a ≤ b that come with a ≥ b. */
function equationsIn({ conditions }: Domain): number[] {
  return conditions.flatMap(({ larger, smaller }, i) =>
    conditions[i + 1]?.larger === smaller && conditions[i + 1].smaller === larger ? i : [],
  );
}

/** Points of the domain, near the samples of these boxes, that solve an equation. No sample hits x = √(1 − y²). */
export function* solutions(domain: Domain, boxes: readonly Box[]): Generator<Values> {
  const names = [...domain.box.keys()];
  const anywhere = new Context(new Map(names.map((name) => [name, {}])), [], leastBits);
  const constants = new Context(new Map(), [], leastBits);
  for (const place of equationsIn(domain)) {
    const gap = gapOf(domain.conditions[place]);
    for (const name of variablesOf(gap)) {
      const roots = unlessTooLarge(() => guessRoots(anywhere.normal(gap), name)) ?? [];
      if (roots.length === 0) continue;
      for (const point of boxes
        .slice(0, mostBoxes)
        .flatMap((box) => [...samplePoints(box, names), ...spreadPoints(box, names)])) {
        const others = userValues(domain, point);
        for (const root of roots.map((x) => substitute(x, others))) {
          const plain = !constants.survey(root).obligation && unlessTooLarge(() => write(constants.normal(root)));
          const x = plain && (print(plain, Infinity).length <= print(root, Infinity).length ? plain : root);
          const values = x && isInRange(domain, name, x) && new Map(others).set(name, x);
          if (values && satisfies(domain, values)) yield values;
        }
      }
    }
  }
}

/** Whether the one equation changes sign in a box on which it is smooth and the other conditions hold. */
function hasRoot(domain: Domain, box: Box): boolean {
  const [place, another] = equationsIn(domain);
  if (place === undefined || another !== undefined) return false;
  const conditions = conditionsOn(domain, box);
  const gap = settled(conditions.splice(place, 2)[0].expression, box);
  const [context, names] = [new Context(box, [], signBits), variablesOf(gap)];
  if (names.some((name) => rangeIn(box, name).integer || context.survey(gap, name).obligation)) return false;
  const signAt = (point: Point): string => sampleAt(gap, point, leastBits, 8 * signBits).sign;
  const signs = [...samplePoints(box, names), ...scatteredPoints(box, names)]
    .filter((point) => contains(box, point))
    .map(signAt);
  return (
    signs.includes('positive') &&
    signs.includes('negative') &&
    conditions.every((condition) => context.shows(condition))
  );
}

/** Whether some point is known to satisfy the conditions. If none can, that is an error. */
export function isSatisfiable(domain: Domain, precision: number): boolean {
  if (domain.conditions.length === 0 || hasRoot(domain, domain.box)) return true;
  if (!solutions(domain, [domain.box]).next().done) return true;
  const absurd = { expression: number(-1), strict: false };
  const outcome = search(absurd, domain.box, conditionsOn(domain, domain.box), new Meter(precision), satisfyingBudget);
  if (outcome.kind === 'proved') throw new InputError(`no point of the ranges satisfies ${domain.given.join(' and ')}`);
  if (outcome.kind !== 'open') return true;
  return (
    outcome.boxes.slice(0, 50).some((box) => hasRoot(domain, box)) || !solutions(domain, outcome.boxes).next().done
  );
}
