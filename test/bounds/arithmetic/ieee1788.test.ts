// The IEEE 1788 vectors (ITF1788), run where MINSUM_SHARED names a folder that holds them in vectors/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { intervals } from '../../../bounds/doubles/algebra.js';
import { inDoubles } from '../../../bounds/doubles/interval.js';
import { variable } from '../../../bounds/expression/expression.js';
import { namedForms } from '../../../bounds/expression/functions/named.js';
import { enclose, evaluateIn } from '../../../bounds/expression/tape.js';
import { DomainError, Enclosure, Rational, UndecidedError } from '../../../bounds/index.js';

const folder = process.env.MINSUM_SHARED;
const whole = (n) => Enclosure.of(n, 53);
const operations = {
  neg: (x) => x.neg(),
  abs: (x) => x.abs(),
  add: (x, y) => x.add(y),
  sub: (x, y) => x.sub(y),
  mul: (x, y) => x.mul(y),
  div: (x, y) => x.div(y),
  recip: (x) => whole(1).div(x),
  sqr: (x) => x.pow(2),
  sqrt: (x) => x.sqrt(),
  min: (x, y) => x.min(y),
  max: (x, y) => x.max(y),
  exp: (x) => x.exp(),
  log: (x) => x.log(),
  pown: (x, n) => x.pow(n),
  pow: (x, y) => x.pow(y),
};

const primitives = ['sin', 'cos', 'atan', 'asin', 'floor', 'ceil'];
/** The variable stands more than once in some of these, or they cancel, so only containment is asked of them. */
const writtenOut = ['tan', 'acos', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh', 'log2', 'log10'];
for (const name of [...primitives, ...writtenOut])
  operations[name] = (x) => enclose(namedForms.get(name)(variable('x')), 80, new Map([['x', x]]));

function double(text) {
  const hex = /^([+-]?)0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)$/i.exec(text);
  if (!hex) return Number(text.replace('infinity', 'Infinity'));
  const size = Rational.of(BigInt(`0x${hex[2]}${hex[3]}`)).mul(Rational.of(2).pow(Number(hex[4]) - 4 * hex[3].length));
  return hex[1] === '-' ? -size.toDouble() : size.toDouble();
}

const ends = (text) => (text === '[entire]' ? [-Infinity, Infinity] : text.slice(1, -1).split(',').map(double));

function* vectors(name) {
  const text = readFileSync(join(folder, 'vectors', 'libieeep1788_elem.itl'), 'utf8');
  const block = new RegExp(`testcase minimal_${name}_test \\{([^}]*)\\}`).exec(text)[1];
  for (const line of block.split(';').filter((line) => line.includes('=') && !line.includes('empty'))) {
    const parts = line.match(/\[[^\]]*\]|(?<= )-?\d+(?= =)/g).map((part) => part.replaceAll(' ', ''));
    const [lo, hi] = ends(parts.pop());
    yield { line, parts, lo, hi };
  }
}

const inIntervals = {
  ...Object.fromEntries(
    'neg abs add sub mul div sqrt min max exp log pow'.split(' ').map((name) => [name, intervals[name]]),
  ),
  sqr: intervals.square,
  pown: (x, n) => intervals.power(x, Rational.of(n)),
};

describe.runIf(folder)('IEEE 1788', () => {
  it.each([...Object.keys(inIntervals), ...primitives, ...writtenOut])('%s in doubles', (name) => {
    const operation =
      inIntervals[name] ?? ((x) => evaluateIn(namedForms.get(name)(variable('x')), intervals, new Map([['x', x]]), 64));
    let compared = 0;
    for (const { line, parts, lo, hi } of vectors(name)) {
      const operands = parts.map((part) => (part[0] === '[' ? { lo: ends(part)[0], hi: ends(part)[1] } : Number(part)));
      const found = inDoubles(() => operation(...operands));
      if (!found) continue;
      expect(found.lo <= lo && hi <= found.hi, `${line} is contained in ${found.lo}, ${found.hi}`).toBe(true);
      compared++;
    }
    expect(compared).toBeGreaterThan(1);
  });

  it.each(Object.keys(operations))('%s', (name) => {
    let compared = 0;
    for (const { line, parts, lo, hi } of vectors(name)) {
      const operands = parts.map((part) => (part[0] === '[' ? Enclosure.ofDouble(ends(part), 80) : Number(part)));
      // The standard drops the points outside a domain, where we refuse; and its pow leaves out 0⁰ and negative bases.
      if (name === 'pow' && !operands[0].isPositive() && !(operands[0].isAtLeast(0) && operands[1].isPositive()))
        continue;
      let found;
      try {
        found = operations[name](...operands).toDoubles();
      } catch (error) {
        if (!(error instanceof UndecidedError || error instanceof DomainError)) throw error;
        expect(
          writtenOut.includes(name) ||
            name === 'asin' ||
            operands.some((x) => x instanceof Enclosure && !x.isPositive()),
          line,
        ).toBe(true);
        continue;
      }
      const slack = (x) => (Number.isFinite(x) ? Math.abs(x) * 2 ** -51 + Number.MIN_VALUE : 0);
      expect(found[0] <= lo && hi <= found[1], `${line} is contained in ${found}`).toBe(true);
      if (!writtenOut.includes(name))
        expect(found[0] >= lo - slack(lo) && found[1] <= hi + slack(hi), `${line} is tight in ${found}`).toBe(true);
      compared++;
    }
    expect(compared).toBeGreaterThan(3);
  });
});
