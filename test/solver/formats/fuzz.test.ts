import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../bounds/errors.js';
import { formats } from '../../../solver/formats/options.js';
import { readOrder } from '../../../solver/formats/order.js';
import { readInstance } from '../../../solver/formats/read.js';
import { validateInstance } from '../../../solver/instance/instance.js';
import { instanceOf } from '../helpers.js';
import { samples } from './samples.js';
import { namedGraphWriters, namedWriters, numberedGraphWriters, numberedWriters } from './writers.js';

const path = {
  vertices: ['testA', 'testB', 'testC'],
  edges: [
    { name: 'm1', members: ['testA', 'testB'] },
    { name: 'm2', members: ['testB', 'testC'] },
  ],
};
const otherSamples = Object.entries({
  ...namedWriters,
  ...numberedWriters,
  ...namedGraphWriters,
  ...numberedGraphWriters,
})
  .filter(([name]) => !/ in (TSV|pandas|xlsx)/.test(name))
  .map(([, write]) => ({ text: write(path) }));

const numRuns = Number(process.env.MINSUM_FUZZ_RUNS ?? 4000);

const token = fc.constantFrom(
  ...[
    '\n',
    '\n',
    '\r',
    ' ',
    ' ',
    '\t',
    ',',
    ';',
    '"',
    '""',
    '#',
    '%',
    '{',
    '[',
    ']',
    '\u00a0',
    '\u200b',
    '\ufeff',
    '\v',
  ],
  ...['0', '1', '2', '3', '10', '11', '-1', '0.5', '1,5', '1e400', '99999999999', 'NaN', 'x', 'TRUE', 'é', '😀'],
  ...['p edge ', 'p hs ', 'e ', 'c', 'sep=,', '%%MatrixMarket ', 'test', 'slot,vertex', 'v1', 'total', '__proto__'],
);
const soup = fc.array(token, { maxLength: 40, size: 'max' }).map((tokens) => tokens.join(''));
const edit = fc.tuple(fc.nat(400), fc.oneof(fc.nat(3), fc.nat(200)), fc.oneof(token, fc.constant('')));
const damaged = fc
  .tuple(fc.constantFrom(...samples, ...otherSamples), fc.array(edit, { minLength: 1, maxLength: 4 }))
  .map(([sample, edits]) =>
    edits.reduce((text, [place, length, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + length);
    }, sample.text),
  );
const bytes = fc
  .tuple(fc.constantFrom([], [0x1f, 0x8b], [0xff, 0xfe], [0xef, 0xbb, 0xbf]), fc.uint8Array({ maxLength: 60 }))
  .map(([mark, rest]) => Uint8Array.of(...mark, ...rest));
const content = fc.oneof(damaged, damaged, soup, bytes);

const seldom = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const options = fc.record({
  format: fc.option(fc.constantFrom(...formats), { nil: undefined, freq: 2 }),
  headerRows: seldom(fc.nat(3)),
  ignoreColumns: seldom(fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 4 })),
  weighted: seldom(fc.constant(true)),
  transpose: seldom(fc.constant(true)),
  topic: seldom(fc.constant('7')),
});

/** The result, or undefined after an error that a user could act on. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|line (NaN|0)|\[object/);
    return undefined;
  }
}

test('any input gives a valid instance or a clear error', { tags: 'long' }, () => {
  const read = new Set();
  const property = fc.property(content, options, (input, chosen) => {
    const file = attempt(() => readInstance(input, chosen));
    if (!file) return;
    validateInstance({ ...file.instance });
    expect(file.notices.join()).not.toMatch(/undefined|line NaN/);
    read.add(file.format);
  });
  fc.assert(property, { numRuns });
  // Damage seldom leaves XML or JSON readable.
  expect(read.size).toBeGreaterThanOrEqual(formats.length - 10);
});

test('a table whose only column is ignored gets a clear error', () => {
  expect(() => readInstance('a\n', { ignoreColumns: [1] })).toThrow(InputError);
});

test('any input gives a whole order or a clear error', () => {
  const instance = instanceOf(3, []);
  const property = fc.property(fc.oneof(soup, bytes), fc.boolean(), (input, keepUnknown) => {
    const file = attempt(() => readOrder(input, instance, { keepUnknown }));
    if (file) expect(file.order.toSorted()).toEqual(validateInstance(file.instance).labels.toSorted());
  });
  fc.assert(property, { numRuns: numRuns / 4 });
});

test.each([
  '1',
  ' ',
  '"',
  '\n',
  ',',
  '1 ',
  '"a',
  '\r',
  '\ufeff',
  '#',
  ' "',
  '1,',
  'a',
  '0.',
  '(',
  '{',
  " {'",
  '|',
  '<',
  'a:',
  '\t',
  '# a\n',
  '/*',
  '-',
])('a long run of %j takes no quadratic time', { tags: 'long' }, (unit) => {
  for (const format of [undefined, 'hmetis', 'matrix'] as const) {
    for (const start of ['2 2\n', '']) {
      const file = attempt(() => readInstance(`${start}${unit.repeat(100_000)}!\n`, { format }));
      expect(file === undefined || file.instance.labels.length > 0).toBe(true);
    }
  }
});
