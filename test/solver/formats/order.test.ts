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
  'slot,vertex\n2,b c\n1,3\n3,a\n',
  'scenario,run_order\na,30\n3,10\nb c,20\n',
  'id,test,priority\n1,3,P1\n2,b c,P2\n3,a,P2\n',
  'test,priority\n3,high\nb c,high\na,low\n',
  ',test,score\n2,3,0.9\n0,b c,0.5\n1,a,0.1\n',
  '3\t0.9\nb c\t0.5\na\t0.1\n',
  'Fall;Dauer\n3;9\nb c;5\na;4\n',
  '| Test | Rank |\n|---|--:|\n| a | 3 |\n| 3 | 1 |\n| b c | 2 |\n',
  'Run these:\n\n1. 3\n2. b c\n3. `a`\n',
  '(3) a\n(2) b c\n(1) 3\n',
  '1. 3\n1. b c\n1. a\n',
  '1 3\n2 b c\n3 a\n',
  '- 3\n- [x] b c\n• a\n',
  "['3', 'b\\x20c',\n 'a',]",
  'order = (np.int64(3), "b c", \'a\')',
  "array(['3' 'b c' 'a'], dtype='<U3')",
  '{"cost": 6, "order": ["3", "b c", "a"]}',
])('%j is an order', (text) => {
  expect(readOrder(Buffer.from(text), abc).order).toEqual(['3', 'b c', 'a']);
});

test.each([
  ['a\nb d\n3\n', /line 2: the instance has no vertex "b d"; the nearest is "b c"/],
  ['a\n3\na\n', /line 3: "a" is in the order already, at line 1/],
  ['a\n3\n', /leaves out 1 vertex, such as "b c", and never covers 1 edge/],
  ['slot,vertex\n2,a\n,3\n3,b c\n', /line 3: the column "slot" needs a number/],
  ['test,priority\na,2\n3,1\nb c,3\n', /--sort priority:asc .* --sort priority:desc .* --sort none/],
  ['#,test,priority\n1,a,3\n2,3,2\n3,b c,1\n', /--sort priority:asc/],
  ['test,priority\na,low\n3,low\nb c,high\n', /--sort priority:asc/],
  ['test,priority\na,1\n3,\nb c,2\n', /Put a number/],
  ['test,PageRank\na,0.5\n3,0.3\nb c,0.2\n', /--sort PageRank:desc/],
  ['test,score\na,0.1\n3,0.2\nb c,0.3\n', /--sort score:desc/],
  ['test,old rank,new rank\na,1,2\n3,2,1\nb c,3,3\n', /"new rank" may give another order/],
  ['a,2\n3,1\nb c,5\n', /--sort 2:asc/],
  ["{'a', '3', 'b c'}", /Python set/],
  ["['a' ... '3']", /for its middle/],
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

test.each([
  ['priority', ['3', 'a', 'b c']],
  ['Priority:desc', ['b c', 'a', '3']],
  ['none', ['a', '3', 'b c']],
])('--sort %s settles a priority column', (sort, order) => {
  expect(readOrder('test,priority\na,2\n3,1\nb c,10\n', abc, { sort }).order).toEqual(order);
});

test('numbers are slots or labels only where one reading fits', () => {
  const four = instanceOn(['1', '2', '3', '4']);
  for (const text of [
    '1 4\n2 2\n3 1\n4 3',
    '4 1\n2 2\n1 3\n3 4',
    '4 2\n1 3',
    '[4 2 1 3]',
    'id,test\n1,4\n2,2\n3,1\n4,3',
  ])
    expect(readOrder(text, four).order.join('')).toBe('4213');
  expect(() => readOrder('1 3\n2 4', four)).toThrow('slots or labels');
});

test('a TREC run gives one topic, with a slot for each document that nobody judged', () => {
  const run = '7 Q0 d2 2 0.5 mine\n7 Q0 new 1 0.9 mine\n7 Q0 d1 3 -1e-3 mine\n8 Q0 d1 1 1 mine\n8 Q0 d2 2 5 mine\n';
  const read = (options) => readOrder(run, instanceOn(['d1', 'd2']), options).order;
  expect(read({ topic: '7' })).toEqual(['new', 'd2', 'd1']);
  expect(() => read({})).toThrow('--topic: "7", "8"');
  expect(() => read({ topic: '8' })).toThrow('line 5: the ranks and the scores');
  expect(read({ topic: '8', sort: 'score:desc' })).toEqual(['d2', 'd1']);
});

test('an order is read in the encoding that is named', () => {
  expect(readOrder(Buffer.from([0x8d]), instanceOn(['Ť']), { encoding: 'windows-1250' }).order).toEqual(['Ť']);
});

test('an order in UTF-8 goes with an instance in another encoding', () => {
  const instance = { labels: ['Ťava', 'b'], edges: [] };
  for (const bytes of [Buffer.from('Ťava\nb\n'), Buffer.from('\x8dava\nb\n', 'latin1')]) {
    expect(readOrder(bytes, instance, { encoding: 'windows-1250' }).order).toEqual(instance.labels);
  }
});
