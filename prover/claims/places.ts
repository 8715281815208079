// Boxes of the search, told in the user's variables.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { print } from '../../bounds/expression/print.js';
import type { VariableRange } from '../certificate.js';
import { type Box, type Range, rangeIn } from '../goals/box.js';
import { type Domain, userValue } from './domain.js';

function hull(ranges: readonly Range[]): Range {
  const outer = (end: 'lo' | 'hi', sign: number): Rational | undefined =>
    ranges.map((range) => range[end]).reduce((a, b) => a && b && (a.compare(b) === sign ? a : b));
  const [lo, hi] = [outer('lo', -1), outer('hi', 1)];
  if (lo && hi?.equals(lo)) return { lo, hi };
  // An end that bisection has made long is rounded outward.
  const short = (x: Rational | undefined, end: 'lo' | 'hi'): Rational | undefined =>
    x && String(x).length > 24 ? Rational.of(Enclosure.of(x).toText(16)[end]) : x;
  return { lo: short(lo, 'lo'), hi: short(hi, 'hi') };
}

/** The smallest box around these, in the user's variables. */
export function region(domain: Domain, boxes: readonly Box[]): VariableRange[] {
  return domain.variables
    .filter(({ name }) => boxes[0].has(name))
    .map((given) => {
      const { lo, hi } = hull(boxes.map((box) => rangeIn(box, given.name)));
      const ends = [lo, hi].map((end) => end && print(userValue(domain, given.name, end), Infinity));
      const [from, to] = domain.stretches.has(given.name) && given.lo === '-inf' ? ends.reverse() : ends;
      return { ...given, lo: from ?? '-inf', hi: to ?? 'inf' };
    });
}

export function describeRegion(ranges: readonly VariableRange[]): string {
  return ranges.map(({ name, lo, hi }) => (lo === hi ? `${name} = ${lo}` : `${name} = ${lo}..${hi}`)).join(', ');
}
