import { expect, test } from 'vitest';
import { readInstance } from '../../../solver/formats/read.js';
import { range } from '../helpers.js';

const lines = (count, row) => range(count).map(row).join('\n');
const ring = lines(30, (i) => `${i + 1} ${((i + 1) % 30) + 1}`);

test.each([
  ['edgelist', 'a graph in CSV', ring.replaceAll(' ', ',')],
  ['edgelist', 'named ends', 'ann,bob\nbob,cy\n'],
  ['edgelist', 'a header of one stem', 'node_1,node_2\n1,5\n2,6\n'],
  ['edgelist', 'small whole weights', ring.replace(/$/gm, (_, at) => ` ${1 + (at % 2)}`)],
  ['edgelist', 'attributes from NetworkX', "1 2 {}\n2 3 {'weight': 4}\n"],
  ['edgelist', 'a line of counts', `30 30\n${ring.replaceAll('30', '0')}`],
  ['hmetis', 'a graph', `30 30\n${ring}`],
  ['mtx', 'no banner', `30 30 30\n${ring}`],
  ['sets', 'words', 'a b c\nb d\n'],
  ['sets', 'triples of words', 'a,b,c\nb,c,d\n'],
  ['sets', 'one label a line', 'a\nb\na\n'],
  ['sets', 'hashtags', '#a #b\n#b\n'],
  ['qrels', 'one topic', '1 0 d1 1\n1 0 d2 0\n'],
  ['matrix', 'one fault', 'test,f\nt1,1\nt2,0\n'],
])('%s is detected from %s', (format, _, text) => {
  const file = readInstance(text);
  expect(file.format).toBe(format);
  expect(file.notices[0]).toContain(`read as ${format}`);
});

test.each([
  ['numbers with spaces between', '1 2 3\n2 4\n', ['sets', 'covers']],
  ['two columns that share nothing', '1,10\n1,11\n2,11\n', ['edgelist', 'pairs']],
  ['two ranges of numbers', lines(60, (i) => `${1 + (i % 6)},${1 + (i % 20)}`), ['edgelist', 'pairs']],
  ['triples of numbers', '5 2 3\n2 4 7\n', ['edgelist', 'sets']],
  ['an edge list with a cut line', `${ring}\n7`, ['edgelist', 'sets']],
  ['a cut hMETIS file', '40 30\n1 2 3\n4 30\n', ['hmetis', 'sets', 'covers']],
  ['counts that may be chance', '2 3\n1 2\n1 3\n', ['hmetis', 'edgelist']],
  ['numbered documents', lines(40, (i) => `1 ${i % 3} ${100 + i} ${i % 2}`), ['qrels', 'sets']],
])('%s could be several formats', (_, text, formats) => {
  expect(() => readInstance(text)).toThrow(new RegExp(`in ${formats.length} ways[^]*${formats.join('[^]*--format ')}`));
});

test.each([
  ['3\n0 1 1\n1 0 0\n1 0 0\n', /adjacency matrix/],
  ['c\np cnf 2 1\n1 -2 0\n', /line 2: a "p cnf" file/],
  ['[["a"]]', /expected an object/],
])('%j is in no format', (text, message) => {
  expect(() => readInstance(text)).toThrow(message);
});
