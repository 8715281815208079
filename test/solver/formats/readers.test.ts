import { expect, test } from 'vitest';
import { readInstance } from '../../../solver/formats/read.js';
import { read } from './samples.js';

const banner = '%%MatrixMarket matrix coordinate pattern symmetric\n';
const weighted = { weighted: true };
const cycle = Array.from({ length: 12 }, (_, i) => `${i} ${(i + 1) % 12}\n`).join('');

test.each([
  ['mtx', `${banner}3 3 2\n1 0\n2 1\n`, '0 1 2 | 0+1 1+2', /line 3 .* 0-based/],
  ['mtx', `${banner}3 3 5\n2 1\n`, '1 2 3 | 1+2', /counts 5 entries, but the file has 1; the file may be cut/],
  ['mtx', '2 2 1\n1 2 0\n', '1 2 | 1+2', /value 0/],
  ['dimacs', 'p edge 3 4\ne 1 2\n', '1 2 3 | 1+2', /counts 4 edges, but the file has 1; the file may be cut/],
  ['dimacs', 'p col 2 1 9\ne 1 2\nn 1 5\n', '1 2 | 1+2', /"9" after the counts[^]*type "n"/],
  ['dimacs', 'p edge 2 2\ne 1 2\ne 2 1\n', '1 2 | 1+2', /reversed edge counts once \(line 3\)/],
  ['pace', 'p hs 3 1\n1 2 1\n3\n', '1 2 3 | 1+2 3', /counts 1 edges, but the file has 2[^]*member repeated/],
  ['pace', 'p hs 3 1\n1.0 2.0\n', '1 2 3 | 1+2', /1 vertex lies in no edge/],
  ['hmetis', '3 3\n1 2\n', '1 2 3 | 1+2', /counts 3 edges, but the file has 1/],
  ['hmetis', '0 2 10\n5\n6', '1 2 | ', /vertex weights were not used/],
  ['hmetis', '3 2 10\n1 2\n1\n1\n', '1 2 | 1+2', /counts 3 edges, but the file has 1/],
  ['hmetis', '1 3 10\n1 2\n1\n', '1 2 3 | 1+2', /counts 3 vertex weights, but the file has 1/],
  ['orlib', '3 2\n1 1\n1 2\n0\n', '1 2 | 2', /counts 3 edges, but the file has 2[^]*no members was dropped \(line 4\)/],
  ['edgelist', 'a b 3\nb c 4\n', 'a b c | a+b b+c', /only with --weighted \(2 times/],
  ['edgelist', 'a b 3\nb a 4\n', 'a b | a+b*3', /first weight and not this other one \(line 2\)/, weighted],
  ['edgelist', 'a;b;1,250\nb;c;2\n', 'a b c | a+b*1.25 b+c*2', /decimal comma, not as thousands/, weighted],
  ['edgelist', 'a b 0.10000000000000000001\n', 'a b | a+b*0.1', /were rounded/, weighted],
  ['edgelist', 'http://example.org/g\n1 2\n2 3\n', '1 2 3 | 1+2 2+3', /line 1 was skipped/],
  ['edgelist', `12 12\n${cycle}`, expect.not.stringContaining('12'), /line 1 was skipped/],
  ['edgelist', '3 2\n1 2\n1 3\n', '3 2 1 | 1+2 1+3 2+3', /line 1 was read as an edge; .* --header-rows 1/],
  [
    'edgelist',
    'Id,Source,Target,Type,Weight\ne1,a,b,Up,2\ne2,b,c,Up,3\n',
    'a b c | a+b*2 b+c*3',
    /columns 2, 3, 5/,
    weighted,
  ],
  ['edgelist', 'Ann bob\nann bob\n', 'Ann bob ann | Ann+bob ann+bob', /"Ann" and "ann" look alike/],
  ['sets', 'r1,a,b\nr2,a\nr3,b\nr4,a\n', expect.stringContaining('r1'), /if it names the rows/],
  ['edgelist', '# Nodes: 3 Edges: 3\n1 2\n', '1 2 | 1+2', /counts 3 edges, but the file has 1/],
  ['edgelist', `Club ties\n${'a b 1\n'.repeat(5)}`, 'a b | a+b', /line 1 was skipped/],
  ['sets', `Sales by basket\n${'a,b\nb\n'.repeat(100)}`, expect.stringMatching(/^a b \|/), /line 1 was skipped/],
  ['sets', '1 2\n2 3\n1 3\n3,4\n', '1 2 3 3,4 | 1+2 1+3 2+3 3,4', /commas stay in them/],
  ['pairs', 'fault,test\nf1,t1\nf1,t2\n', 't1 t2 | t1+t2', /names the edge first/],
  ['pairs', 't1,f1,FAIL\nt2,f1,TIME\n', 't1 t2 | t1+t2', /^$/, { ignoreColumns: [3] }],
  ['matrix', 't,1,2,3\na,1,0,0\nb,1,1,0\n', 'a b | a+b b', /no members and was dropped, starting with "3"/],
  ['matrix', 'test,0,1\na,1,0\nb,1,1\n', 'a b | a+b b', /line 1 was skipped/],
  ['matrix', 'a,1,0\nb,1,1\nTotal,2,1\n', 'a b | a+b b', /row of totals/],
  ['matrix', '1 0 1\n1 1 0\n0 0 1\n', '1 2 3 | 1+2 1+3 2', /labelled 1, 2/],
  [
    'matrix',
    'k,t,bug,1\n-,-,-,ROR\nx,a,1,0\nx,b,0,1\n',
    'a b | b',
    /no edge/,
    { headerRows: 2, ignoreColumns: [1, 3] },
  ],
  ['matrix', 'Title\nt,f,g\na,1,0\nb,0,1\n', 'a b | a b', /line 2 was skipped/, { headerRows: 1 }],
  ['covers', '# a note\n1 2\n2\n', '1 2 | 1 1+2', /line 2 is vertex 1/],
  ['sets', '#a #b\n#b\n', '#a #b | #a+#b #b', /split at spaces/],
  ['sets', 'Basket list\n\nmilk,tea\ntea\nmilk\n', 'milk tea | milk milk+tea tea', /line 1 was skipped/],
  ['sets', 'Item 1,Item 2\nmilk,tea\ntea\n', 'milk tea | milk+tea tea', /line 1 was skipped/],
  ['sets', 'Sales\na,b\nb\na\n', 'Sales a b | Sales a a+b b', /was read as data; .* --header-rows 1/],
  ['sets', 'x,y\n1,2\n2\n', 'x y 1 2 | 1+2 2 x+y', /^$/, { headerRows: 0 }],
  ['sets', 'a,b\nb,c\na;c\n', 'a b c a;c | a+b a;c b+c', /semicolons stay in them/],
  ['sets', 'a,b\n', 'a b | a+b', /--topic has no effect/, { topic: '1' }],
])('%s %j is read with a notice', (format, text, summary, notice, options = {}) => {
  expect(read(text, { format, ...options })).toEqual({ format, summary, notices: expect.stringMatching(notice) });
});

test.each([
  ['sets', ' \n\n', /empty/],
  ['pairs', 'Test,Fault,Note\na,f,ok\nb,f,ok\n', /line 2: .* --ignore-columns/, { format: undefined }],
  ['sets', 'a,b\nc,"d\ne\n', /line 2: a quote opens/],
  ['sets', 'a,b\n"c" d,e\n', /line 2: .* after its closing quote/],
  ['dimacs', 'p edge 3 2\ne 1 2\ne 3', /line 3: the line ends before a vertex/],
  ['dimacs', 'p edge 3 1\ne 1 4\n', /line 2: there is no vertex 4: .* 1 to 3/],
  ['dimacs', 'p edge 3 1\ne 0 1\n', /line 2: there is no vertex 0/],
  ['dimacs', 'p edge 3 1\ne 1 2.5\n', /line 2: a vertex must be a whole number/],
  ['dimacs', 'p edge 3 1\n1 2\n', /line 2: an edge is "e u v"/],
  ['dimacs', 'e 1 2\np edge 3 1\n', /line 1: .* must start with the header/],
  ['dimacs', 'p edge 3 0\np edge 3 0\n', /line 2: a second header/],
  ['dimacs', 'p edge -3 0\n', /line 1: the number of vertices/],
  ['dimacs', 'p edge 4000000000 1\n', /line 1: 4000000000 vertices are more than the limit/],
  ['pace', 'p td 3 1\n1 2 3\n', /line 2: .* 2 vertices, not 3/],
  ['pace', 'p hs 3\n', /line 1: the line ends before the number of edges/],
  ['hmetis', '1 2 7\n1 2\n', /line 1: .* fmt/],
  ['hmetis', '1 2 1\n0 1 2\n', /line 2: the weight must be positive/],
  ['hmetis', '2 2 1\n3 1 2\n3\n', /line 3: .* no vertices/],
  ['hmetis', '1 99999999999\n1\n', /line 1: .* limit/],
  ['orlib', '2 2\n1 1\n1 2\n2 1\n', /line 4: the file ends inside edge 2/],
  ['orlib', '1 3\n1 1\n', /line 2: the file ends inside the 3 costs/],
  ['mtx', `${banner}3 3 2\n0 1\n3 1\n`, /line 4: index 3 here and index 0 on line 3/],
  ['mtx', `${banner}3 4 1\n1 1\n`, /line 2: .* 3 by 4/],
  ['mtx', `${banner.replace('pattern', 'real')}3 3 2\n1 2 1\n2 3`, /line 4: the entry has no value/],
  ['mtx', `${banner.replace('coordinate', 'array')}2 2\n1\n`, /line 1: only the coordinate form/],
  ['edgelist', '1 2\n2 3\n4\n', /line 3: an edge needs two vertices/],
  ['edgelist', '1 2 3\n2 3\n', /line 2: the weight is missing/, weighted],
  ['edgelist', '1 2 -3\n', /line 1: the weight must be positive/, weighted],
  ['edgelist', '1 2 3\n2 3 NaN\n', /line 2: the weight must be a number/, weighted],
  ['edgelist', '1 2 1e999\n', /line 1: .* outside the range/, weighted],
  ['edgelist', 'a;b;1.5\nb;c;1,500\n', /line 2: .* thousands/, weighted],
  ['edgelist', 'a,b,2,5\n', /line 1: the weight may be 2 or the decimal 2,5/, weighted],
  ['pairs', 't1,f1\nt2,\n', /line 2: .* only one cell/],
  ['pairs', 't1,f1,slow\nt2,f1,fast\n', /line 1: .* --ignore-columns/],
  ['matrix', 'a,1,0.5,0\nb,0,1,1\n', /line 1: column 3 holds "0.5"/],
  ['matrix', 'a,1,0,0\nb,0,1\n', /line 2: column 4 has no value/],
  ['matrix', 'a,1,0\nb,0,1,1\n', /line 1: column 4 has no value/],
  ['matrix', 'a,1,0,0\nb,,1,1\n', /line 2: column 2 has no value/],
  ['matrix', 'a,1,0\na,0,1\n', /line 2: the name "a" is also on line 1/],
  ['matrix', 'x,a,1,0\nx,b,0,?\n', /line 2: column 4 holds/, { ignoreColumns: [1] }],
  ['matrix', 'a,1,0\n', /names column 9/, { ignoreColumns: [9] }],
  ['matrix', 'a,1,0\n', /no rows of data/, { headerRows: 1 }],
  ['qrels', '1 1 a 1\n2 1 b 1\n', /2 topics \("1", "2"\); pick one with --topic/],
  ['qrels', '1 1 a 1\n', /no topic "5"; the file has "1"/, { topic: '5' }],
  ['qrels', '1 1 a 1\n1 1 b\n', /line 2: .* 3 cells/],
  ['setz', 'a\n', /did you mean "sets"/],
])('%s %j is refused', (format, text, message, options = {}) => {
  expect(() => readInstance(text, { format, ...options })).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

test('among many numbered labels, each stays as it is written', () => {
  const many = Array.from({ length: 20_000 }, (_, i) => `${i},${i + 1}\n`).join('');
  const { labels, edges } = readInstance(`${many}15000,015000,15000.0\n`, { format: 'sets' }).instance;
  expect([labels.length, edges.at(-1).members]).toEqual([20_003, [15_000, 20_001, 20_002]]);
});

test('a message cannot steer the terminal', () => {
  expect(() => readInstance('p hs 2 1\n\u009b2J\x1b[0m\n')).toThrow(/^[ -~]*$/);
});

test('JSON with too many edges is refused before it is parsed', () => {
  expect(() => readInstance(`{"edges": [${'{},'.repeat(2_000_010)}`)).toThrow(/more edges than the limit/);
});
