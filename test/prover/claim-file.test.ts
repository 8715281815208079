import { expect, test } from 'vitest';
import { evaluate } from '../../bounds/evaluate.js';
import { Definitions } from '../../prover/claim-file/definitions.js';
import { marginCurves, marginField } from '../../prover/claim-file/margin.js';
import { proofBoxes } from '../../prover/claim-file/proof-boxes.js';
import { prove } from '../../prover/prove.js';
import { readClaimFile } from '../../prover/claim-file/read.js';

test('a file gives its claims, with the definitions written out', () => {
  const file =
    'format 1\nhalf = 1/2 # a note\nf(x) = x\n  + half\n\nLemma 3 (a): f(y)\n  >= 0\n  for y in (0, half], z = 0..1\nfor integer k = 1..2\n  given f(z) > 0\n  expect false\n';
  expect(readClaimFile(file)).toEqual([
    {
      name: 'Lemma 3 (a)',
      line: 6,
      typed: 'f(y) >= 0',
      claim: '(y + 1/2) >= 0',
      ranges: ['y in (0, (1/2)]', 'z = 0..1'],
      integers: ['k = 1..2'],
      given: ['(z + 1/2) > 0'],
      expected: 'refuted',
    },
  ]);
});

test.each([
  ['f(3)', '6'],
  ['2f(1 + 2)^2', '72'],
  ['f(f(-1))', '-4'],
  ['minus(1, minus(2, 3))', '2'],
  ['power(-2, 1 + 1)', '4'],
  ['2e1 + e1', '27'],
])('%s keeps its meaning when it is written out', (text, value) => {
  const definitions = new Definitions();
  definitions.add('f', ['p'], '2p');
  definitions.add('minus', ['a', 'b'], 'a - b');
  definitions.add('power', ['b', 'a'], 'b^a');
  definitions.add('e1', [], '7');
  expect(String(evaluate(definitions.expand(text)).exact)).toBe(value);
});

test("an integral's variable does not capture a name in an argument", () => {
  const definitions = new Definitions();
  definitions.add('mean', ['a'], 'integral(a*t, t, 0, 1)');
  expect(definitions.expand('mean(t)')).toBe('(integral(t*t_, t_, 0, 1))');
  expect(definitions.expand('mean(xt)')).toBe('(integral((xt)*t_, t_, 0, 1))');
});

test('a definition does not change where a product or an argument ends', () => {
  const definitions = new Definitions();
  definitions.add('f', ['t'], 't^2');
  definitions.add('c', [], '3');
  expect(definitions.expand('f(xy) + ln c + ln(c)^2')).toBe('((xy)^2) + ln (3) + ln((3))^2');
  for (const text of ['ln c^2', '\\log_2 f(x)/2', 'sin c x'])
    expect(() => definitions.expand(text)).toThrow('brackets');
});

test.each([
  ['# nothing\n', /has no claim/],
  ['a: x <= y\n for x=0..2, y=0..2\n given x <= 1\n  y <= 1\n', /^line 4: this looks like a comparison of its own/],
  ['x^2 >= 0\n', /^line 1: expected a claim/],
  ['a: 1 < 2\n\na: 2 < 3\n', /^line 3: the name "a" is also on line 1/],
  ['f(x) = x + y\n', /^line 1: unknown name "y"/],
  ['exp(x) = x\n', /^line 1: "exp" has a meaning already/],
  ['f(x) = x\nf(y) = y\n', /^line 2: f is defined twice/],
  ['f(x) = x\na: f(1, 2) > 0\n', /^line 2: f is called as f\(x\)/],
  ['f(x) = x\n  for x = 0..1\n', /^line 2: this belongs under a claim/],
  ['c = 2\na: c > 0\n  for c = 0..1\n', /^line 3: c is defined above/],
  ['a: 1 < 2\n  expect wrong\n', /^line 2: write "expect false"/],
  ['a: 1 < 2\nb: 1/2x > 0\n  for x = 1..2\n', /^line 2: .* two readings/],
  ['format 2\na: 1 < 2\n', /^line 1: .* up to format 1/],
  [
    `f0(x) = x*x\n${[1, 2, 3, 4, 5].map((i) => `f${i}(x) = f${i - 1}(f${i - 1}(x))\n`).join('')}`,
    /^line \d: written out/,
  ],
])('%j is refused', (file, message) => {
  expect(() => readClaimFile(file)).toThrow(message);
});

test('the margin is drawn inside the domain, and through the witness', () => {
  const claim = { claim: 'x^2 <= y', ranges: ['x=0..2', 'y=0..inf'], integers: [], given: ['x >= y'] };
  const { curves, witness } = marginCurves(claim, { x: '3/2', y: '1' });
  expect(witness).toEqual([1.5, -1.25]);
  expect(curves).toHaveLength(1);
  expect(new Map(curves[0].points.filter(([x]) => x % 1 === 0))).toEqual(
    new Map([
      [0, NaN],
      [1, 0],
      [2, -3],
    ]),
  );
});

test('a margin in two variables is drawn over the part of an infinite range that the conditions leave', () => {
  const { axes, cells } = marginField({ claim: 'x >= y/2', ranges: ['x=0..1', 'y=0..x'], integers: [], given: [] });
  expect([axes[0].from, axes[0].to, axes[1].from]).toEqual([0, 1, 0]);
  expect(axes[1].to).toBeCloseTo(1.25, 0);
  for (const { x1, x2, y1, y2, value } of cells) {
    const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
    if (y > x + 1e-9) expect(value).toBeNaN();
    else if (y < x - 1e-9) expect(value).toBeCloseTo(x - y / 2, 3);
  }
});

test("the boxes of a proof are in the user's variable, though it cuts a stretched one", () => {
  const { certificate } = prove('sin(x) + cos(3*x) < 1.88', ['x=0..2*pi']);
  const boxes = proofBoxes(certificate).map((box) => box.get('x'));
  const [from, to] = boxes.reduce((a, b) => (b[1] - b[0] < a[1] - a[0] ? b : a));
  // The left side is largest at x = 2.04…, so the smallest box lies there.
  expect(Math.abs((from + to) / 2 - 2.04)).toBeLessThan(0.15);
});
