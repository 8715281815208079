import { expect, test } from 'vitest';
import { InputError } from '../../../bounds/index.js';
import { readKernel, writeKernel } from '../../../solver/index.js';

test('a kernel survives being written and read, with every digit', () => {
  const shape = readKernel('{"knots": [0, 0.10000000000000000001, "1/3"], "slopes": [3, 1, 2.5]}');
  expect(shape).toEqual({ knots: [0, '0.10000000000000000001', '1/3'], slopes: [3, 1, 2.5] });
  expect(JSON.parse(writeKernel(shape)).format).toBe(1);
  expect(readKernel(writeKernel(shape))).toEqual(shape);
});

test('the JSON of a search can be read as it is', () => {
  expect(readKernel('{"kernel": {"knots": [0], "slopes": [2]}, "ratio": {}}')).toEqual({ knots: [0], slopes: [2] });
});

test.each([
  ['{"knots": [0, 0.7, 0.4], "slopes": [3, 2, 2]}', /knots\[2\].*0.4 follows 0.7/],
  ['{"knots": [0, 0], "slopes": [3, 2]}', /knots\[1\].*must increase/],
  ['{"knots": [0.1], "slopes": [2]}', /first knot must be 0/],
  ['{"knots": [0, 51], "slopes": [2, 2]}', /above 50/],
  ['{"knots": [0, 1], "slopes": [0, 2]}', /slopes\[0\].*positive/],
  ['{"knots": [0, 1], "slopes": [-1, 2]}', /slopes\[0\].*positive/],
  ['{"knots": [0, 1], "slopes": [3, 1]}', /slopes\[1\].*diverges/],
  ['{"knots": [0], "slopes": [1e999]}', /slopes\[0\]/],
  ['{"knots": [0, 1e-999], "slopes": [2, 2]}', /knots\[1\] has too many digits/],
  ['{"knots": [0], "slopes": ["two"]}', /slopes\[0\].*not a decimal/],
  ['{"knots": [0], "slopes": [null]}', /slopes\[0\]: expected a number/],
  ['{"knots": [0], "slopes": [2, 2]}', /each knot needs one slope/],
  ['{"knots": [], "slopes": []}', /from 1 to 32 pieces/],
  ['{"knots": [0], "slope": [2]}', /did you mean "slopes"/],
  ['{"knots": [0], "slopes": [2], "slopes": [3]}', /given once/],
  ['{"knots": [0]}', /slopes: expected a list/],
  ['{"format": 2, "knots": [0], "slopes": [2]}', /kernel has format 2/],
  ['[0, 2]', /top level/],
  ['{"knots": [0],\n "slopes": [2,]}', /line 2/],
  [`{"knots": ${'['.repeat(9000)}${']'.repeat(9000)}}`, /nested too deeply|knots\[0\]/],
])('bad file %#', (text, message) => {
  expect(() => readKernel(text)).toThrow(InputError);
  expect(() => readKernel(text)).toThrow(message);
});
