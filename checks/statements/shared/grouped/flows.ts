// A schedule in compressed form: groups of vertices that are scheduled alike, at steady rates over runs of slots.
import type { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { quick } from '../../../../bounds/doubles/enclosure.js';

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

/** The mass z that a kernel makes of any flow by a time. */
export type MassAt = (time: number) => (flow: Flow) => Enclosure;

/** Its z is the whole load, L·t. */
export const everySlot: Flow = [{ from: 0, to: Infinity, rate: Rational.one }];

export const [zero, one] = [0, 1].map(quick);
export const sum = (terms: readonly Enclosure[]): Enclosure => terms.reduce((a, b) => a.add(b), zero);

/** ∫ t dW(t), which is c_x(e) − ½. */
export function meanTime(coverage: Flow): Rational {
  return coverage
    .reduce((total, { from, to, rate }) => total.add(rate.mul(to - from).mul(from + to)), Rational.zero)
    .div(2);
}

/** The flow written out: entry t − 1 is its mass in slot t, as a double. */
export function rowOf(flow: Flow, slots: number): number[] {
  const row = new Array<number>(slots).fill(0);
  for (const { from, to, rate } of flow) row.fill(rate.toDouble(), from, to);
  return row;
}
