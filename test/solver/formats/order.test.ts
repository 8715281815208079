import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderCsv, orderLines } from '../../../reports/order.js';
import { readOrder } from '../../../solver/formats/order.js';

const instanceOn = (labels) => ({ labels, edges: labels.map((_, v) => ({ members: [v], requirement: 1, weight: 1 })) });
const abc = instanceOn(['a', 'b c', '3']);

test.each([
  '3\nb c\na\n',
  '\ufeff 3\r\n\r\n"b c"\r\na',
  '3, b c, a',
  '3.0 "b c" a',
  'Test\n3\nb c\na\n',
  '1,3\n2,b c\n3,a\n',
  'My order\nRank;Test Name;Time\n1;3;0,5\n2;b c;1\n3;a;2\n',
  '[3, "b c", "a"]',
  '{"cost": 6, "order": ["3", "b c", "a"]}',
])('%j is an order', (text) => {
  expect(readOrder(Buffer.from(text), abc).order).toEqual(['3', 'b c', 'a']);
});

test.each([
  ['a\nb d\n3\n', /line 2: the instance has no vertex "b d"; the nearest is "b c"/],
  ['a\n3\na\n', /line 3: "a" is in the order already, at line 1/],
  ['a\n3\n', /leaves out 1 vertex, such as "b c", and never covers 1 edge/],
  ['slot,vertex\n2,a\n1,3\n3,b c\n', /line 3: .* sort the rows/],
  ['{"cost": 6}', /list of labels/],
])('%j is refused', (text, message) => {
  expect(() => readOrder(text, abc)).toThrow(message);
});

test('an order may stop once every edge is covered', () => {
  const instance = { labels: ['a', 'b'], edges: [{ members: [0, 1], requirement: 1, weight: 1 }] };
  expect(readOrder('b', instance)).toMatchObject({ order: ['b', 'a'], notices: [expect.stringContaining('put last')] });
});

test('unknown labels can be kept', () => {
  const { order, instance } = readOrder('a\nidle one\n3\nb c\n', abc, { keepUnknown: true });
  expect([order, instance.labels.at(-1)]).toEqual([['a', 'idle one', '3', 'b c'], 'idle one']);
});

test.each([
  ['lines', orderLines],
  ['CSV', orderCsv],
])('any labels come back from %s', (_, write) => {
  const unit = fc.constantFrom(...'a1 ,;\t\n\r"\'=#[]{}é\u00a0\u200b\ufeff\x1a', 'slot', 'vertex', 'sep=');
  const property = fc.property(fc.uniqueArray(fc.string({ unit, maxLength: 4 }), { maxLength: 5 }), (labels) => {
    expect(readOrder(Buffer.from(write(labels)), instanceOn(labels.toReversed())).order).toEqual(labels);
  });
  fc.assert(property, { numRuns: Number(process.env.MINSUM_FUZZ_RUNS ?? 1000) });
});

test('a spreadsheet keeps the labels as text', () => {
  const risky = ['=1+1', '+a', '-2', '@SUM(A1)', '007', '1e5', '3/4', '1234567890123456', 'TRUE', 'MARCH1', "'a"];
  const cells = orderCsv([...risky, 'login', '42']).match(/(?<=,).*/g);
  expect(cells).toEqual(['vertex', ...risky.map((label) => `'${label}`), 'login', '42']);
  expect(orderCsv(['é;x'])).toBe('\ufeffslot,vertex\n1,"é;x"\n');
});

test('no cell is a formula, whatever the file is split at', () => {
  const labels = ['a;=1+1;b', 'a; "+1', 'a|@b', 'a =1', 'a\t-1', 'a,=1', 'a:-1;-2', 'a;＝1'];
  const text = orderCsv(labels);
  for (const separator of ',;\t |:')
    expect(text.split(separator).filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
  expect(readOrder(text, instanceOn(labels)).order).toEqual(labels);
  expect(orderCsv(['log in - twice', 'x=1'])).toBe('slot,vertex\n1,log in - twice\n2,x=1\n');
});
