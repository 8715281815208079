// Encloses an edge's expected cover time under continuous α-points. It shares no formula with the solver's quadrature.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { lowerEnd, roughly, upperEnd } from '../../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { exactly, workingBits } from '../../../../bounds/kernels/tail-brackets.js';
import { type ExactKernel, load } from '../../../../bounds/kernels/shape.js';
import { remembered } from '../remembered.js';

/** Mass that is placed at a steady rate from one whole time to another. */
export type Flow = readonly { readonly from: number; readonly to: number; readonly rate: Rational }[];

/** Vertices that are all scheduled alike, each with mass 1. */
export interface Group {
  readonly count: number;
  readonly flow: Flow;
}

export interface ScheduledEdge {
  readonly requirement: number;
  readonly members: readonly Group[];
  /** "dust" fills all the room that the members leave, with vertices so small that none is ever sure to have come. */
  readonly outsiders: readonly Group[] | 'dust';
  /** The rate at which the LP covers the edge. */
  readonly coverage: Flow;
}

export interface Moment {
  readonly time: number;
  readonly uncovered: Enclosure;
  /** The expected number of outsiders that have come. */
  readonly ahead: Enclosure;
}

const [zero, one] = [0, 1].map(exactly);
const sum = (terms: readonly Enclosure[]): Enclosure => terms.reduce((a, b) => a.add(b), zero);

/** z(t) of any flow. */
export type MassAt = (time: number) => (flow: Flow) => Enclosure;

export function massesUnder(kernel: ExactKernel): MassAt {
  const hinges = kernel.hinges.map(({ knot, bend }) => ({ knot: exactly(knot), bend: exactly(bend) }));
  const shrinks = hinges.map(({ knot }) => knot.neg().exp());
  const wholeLoad = load(kernel, workingBits);
  const logOf = remembered((time: number) => Enclosure.ofDouble(time, workingBits).log());
  const rateOf = remembered(exactly);
  return remembered((time: number) => {
    const t = Enclosure.ofDouble(time, workingBits);
    // ∫ G(ln(t/t′)) dt′ from τ on is Σ bend·(u − τ − τ·ln(u/τ)), where u = max(τ, t·e^−knot).
    const since = remembered((start: number): Enclosure => {
      if (start >= time) return zero;
      if (start === 0) return t.mul(wholeLoad);
      const [tau, age] = [exactly(start), logOf(time).sub(logOf(start))];
      const part = (i: number): Enclosure => {
        const log = age.sub(hinges[i].knot);
        return log.isNegative() ? zero : t.mul(shrinks[i]).max(tau).sub(log.max(zero).add(one).mul(tau));
      };
      return sum(hinges.map(({ bend }, i) => bend.mul(part(i))));
    });
    return remembered((flow: Flow) =>
      sum(flow.map(({ from, to, rate }) => since(from).sub(since(to)).mul(rateOf(rate)))),
    );
  });
}

/** Pr[fewer than `requirement` come], by multiplying out the groups' binomial laws. */
function fewerThan(requirement: number, groups: readonly { count: number; chance: Enclosure }[]): Enclosure {
  let law = [one];
  for (const { count, chance } of groups) {
    const miss = one.sub(chance);
    const terms: Enclosure[] = [];
    for (let [i, ways] = [0, one]; i < requirement && i <= count; ways = ways.mul(count - i).div(++i)) {
      terms.push(ways.mul(chance.pow(i)).mul(miss.pow(count - i)));
    }
    const before = law;
    law = Array.from({ length: Math.min(requirement, before.length + terms.length - 1) }, (_, j) =>
      sum(terms.flatMap((term, i) => before[j - i]?.mul(term) ?? [])),
    );
  }
  return sum(law);
}

function momentOf({ requirement, members, outsiders }: ScheduledEdge, massAt: MassAt, time: number): Moment {
  const mass = massAt(time);
  const chanceOf = ({ flow }: Group): Enclosure => mass(flow).min(one).max(zero);
  const ahead =
    outsiders === 'dust'
      ? mass(everySlot).sub(sum(members.map(({ count, flow }) => mass(flow).mul(count))))
      : sum(outsiders.map((group) => chanceOf(group).mul(group.count)));
  const chances = members.map((group) => ({ count: group.count, chance: chanceOf(group) }));
  return { time, uncovered: fewerThan(requirement, chances), ahead };
}

/** Its z is the whole load, L·t. */
export const everySlot: Flow = [{ from: 0, to: Infinity, rate: Rational.one }];

/**
 * E[Cov_σ(e)] = k + ∫ uncovered d(ahead). The first never rises and the second never falls, so the integral lies
 * between its left and right sums. The widest term is halved until there are this many.
 */
export function expectedCoverTime(
  edge: ScheduledEdge,
  massAt: MassAt,
  terms: number,
): { mean: Enclosure; moments: Moment[] } {
  const moments = [momentOf(edge, massAt, 0)];
  for (let time = 1; !moments[moments.length - 1].uncovered.isZero(); time *= 2) {
    moments.push(momentOf(edge, massAt, time));
  }
  const term = (i: number): Enclosure =>
    moments[i].uncovered.hull(moments[i + 1].uncovered).mul(moments[i + 1].ahead.sub(moments[i].ahead));
  const width = (x: Enclosure): number => roughly(upperEnd(x).sub(lowerEnd(x)));
  const parts = moments.slice(1).map((_, i) => term(i));
  const widths = parts.map(width);
  while (parts.length < terms) {
    const i = widths.indexOf(Math.max(...widths));
    if (widths[i] < 1e-12) break;
    moments.splice(i + 1, 0, momentOf(edge, massAt, (moments[i].time + moments[i + 1].time) / 2));
    parts.splice(i, 1, term(i), term(i + 1));
    widths.splice(i, 1, width(parts[i]), width(parts[i + 1]));
  }
  return { mean: sum(parts).add(edge.requirement), moments };
}
