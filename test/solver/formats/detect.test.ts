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
  ['sets', 'a label with a space', 'a,b c\nb c\n'],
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
  ['two columns that share nothing', '1,10\n1,11\n2,11\n', ['edgelist', 'pairs', 'pairs --transpose']],
  [
    'two ranges of numbers',
    lines(60, (i) => `${1 + (i % 6)},${1 + (i % 20)}`),
    ['edgelist', 'pairs', 'pairs --transpose'],
  ],
  ['triples of numbers', '5 2 3\n2 4 7\n', ['edgelist', 'sets']],
  ['an edge list with a cut line', `${ring}\n7`, ['edgelist', 'sets']],
  ['a cut hMETIS file', '40 30\n1 2 3\n4 30\n', ['hmetis', 'sets', 'covers']],
  ['counts that may be chance', '2 3\n1 2\n1 3\n', ['hmetis', 'edgelist']],
  ['a bare adjacency matrix', '3\n0 1 1\n1 0 0\n1 0 0\n', ['adjacency', 'matrix']],
  ['a cycle that is sound in both', '4 4\n2 4\n1 3\n2 4\n1 3\n', ['metis', 'hmetis', 'edgelist']],
  ['a tree under its counts', '5 4\n1 2\n1 3\n3 4\n4 5\n', ['edgelist --header-rows 0', 'edgelist --header-rows 1']],
  [
    'an unknown header',
    'person,friend\nann,bob\nbob,cy\ncy,ann\n',
    ['edgelist --header-rows 0', 'edgelist --header-rows 1'],
  ],
  ['baskets as columns', 'milk,tea,jam\n1,1,0\n0,1,1\n1,0,0\n', ['matrix', 'matrix --transpose']],
  ['initials alone', ',login,sync\nf1,1,0\nf2,1,1\n', ['matrix', 'matrix --transpose']],
  ['numbered baskets', '1,milk,tea\n2,tea,jam,egg\n3,milk\n', ['lists', 'lists --transpose', 'sets']],
  ['neighbours after a colon', 'a: b c\nb: a c\nc: a b\n', ['lists', 'adjlist']],
  ['neighbours', 'a b c\nb c\nc\n', ['adjlist', 'sets']],
  ['numbered documents', lines(40, (i) => `1 ${i % 3} ${100 + i} ${i % 2}`), ['qrels', 'sets']],
  [
    'prices by date',
    'symbol,date,price\nAB,Jan 1,39.8\nAB,Feb 1,36.3\nCD,Jan 1,7.5\n',
    ['edgelist', 'pairs', 'pairs --transpose'],
  ],
])('%s could be several formats', (_, text, formats) => {
  expect(() => readInstance(text)).toThrow(new RegExp(`in ${formats.length} ways[^]*${formats.join('[^]*--format ')}`));
});

test.each([
  ['c\np cnf 2 1\n1 -2 0\n', /a "p cnf" file/],
  ['p cover 2 1\n1 2\n', /a "p cover" file/],
  ['/* a note */\ndigraph {\na -> b\n}\n', /in DOT.*export the graph/],
  ['<?xml version="1.0"?>\n<gexf></gexf>', /GEXF/],
  ['<!DOCTYPE html>\n<html><p>1,2</p>', /HTML page/],
  ['<testsuite>\n<testcase name="a"/>\n</testsuite>', /test results/],
  ['<rows>\n<a/>\n</rows>', /XML with the root "rows"/],
  ['{"elements": {"nodes": []}}', /Cytoscape/],
  ['{"a": 1}\n{"a": 2}\n', /JSON Lines/],
  ['testA:\n  - f1\n', /YAML/],
  ['# a\nb\nc\n# b\nc\n# c\nd\n', /LGL/],
  ['#x.py\n# GMT Mon\n# \n0 1\n1 {}\n1 0\n', /multiline adjacency/],
  ['MutantNo,[FAIL | TIME | EXC | LIVE]\n1,FAIL\n', /exportKillMap/],
  ['1 Q0 d1 1 2.5 run\n', /TREC run/],
  ['1 4 3 7\n1 2\n2 3 4\n1 4\n', /PaToH/],
  ['5 3\n1 2 1 2\n2 2 2 3\n1 3 3 4 5\n', /rail/],
  ['7\n1 2 4\n2 3 5\n3 4 6\n4 5 7\n5 6 1\n6 7 2\n7 1 3\n', /METIS mesh/],
  ['3 5\n2 1 2\n3 2 3 4\n1 5\n', /start with their size/],
  ['4 5 0\n2\n3\n1 4\n1\n', /directed graph/],
  ['6 4\n1 2 3\n2 4\n4 5 6\n1 6\n', /neither METIS nor hMETIS/],
  ['5 7\n2 3\n1 3 4\n1 2 4\n2 3 5\n4\n', /counts 7 edges, but the lines hold 6/],
  ['5 6\n2 3\n1 3 4\n1 2 4\n2 3 5\n3\n', /line 6: vertex 5 lists 3, but not the other/],
  ['name,city,team\nann,paris,red\nbob,rome,red\ncy,paris,blue\n', /cannot be told: column 1 holds other things/],
  ['name,goals,assists,cards\nann,3,0,1\nbob,0,2,0\ncy,1,1,0\n', /cannot be told/],
  ['5.1,3.5,1.4,0.2\n4.9,3.0,1.3,0.25\n', /look like values/],
  ['It is a list of the tests.\nThe first of them is slow.\n', /sentences/],
  ['a pp b\nb pp c\nc pd a\nd pp a\n', /column 2 holds other things/],
  ['[a]\nx = 1\ny = 2\n', /"=" and others/],
  ['login\ncheckout\nsearch\n', /share too few labels/],
  [lines(12, (i) => `${['KERN', 'CHAR'][i % 2]} ${'a b c d'.slice(0, 3 + 2 * (i % 3))}`), /as keywords do/],
  ['Package: base\nBuilt: R 4, today\nLicence: free, or not\n', /cannot be told/],
  ['#my baskets\nmilk,tea\ntea,jam,egg\n', /may start a comment/],
  ['#a b\nb c\nc d\n#a d\n', /line 1: "#a" may start a comment or name a vertex/],
  ['test,status,duration\na,PASS,0.3\nb,FAIL,1.2\n', /how each test ended/],
  ['[["a"]]', /expected an object/],
  ['time,count\n2015/01/01 01:00,2\n2015/01/01 04:00,3\n2015/01/02 04:00,3\n', '"count" holds figures'],
  ['[{"source": 1, "target": 2}]', 'a list of records'],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x81, 0x0a, 0, 0, 0, 13), 'not a text file'],
])('%j is in no format', (text, message) => {
  expect(() => readInstance(text)).toThrow(message);
  // Only the flag itself is named, as any one format would misread the file.
  expect(() => readInstance(text)).not.toThrow(/--format [a-z]/);
});

test.each(['<?xml version="1.0"?>\n<graphml/>', 'graph g {\na -- b\n}', '{"edges": []}', 'TN:a\nSF:b\nend_of_record'])(
  'markup such as %j is no table, whatever the flag says',
  (text) => {
    expect(() => readInstance(text, { format: 'sets' })).toThrow(/is no table|does not read/);
  },
);

test('a named format is followed, with a notice where the file speaks against it', () => {
  const metis = readInstance('5 6\n2 3\n1 3 4\n1 2 4\n2 3 5\n4\n', { format: 'hmetis' });
  expect([metis.instance.edges.length, metis.notices[0]]).toEqual([5, expect.stringContaining('sound METIS graph')]);
  const kills = readInstance('mutant,testA,testB\nm1,1,0\n', { format: 'matrix' });
  expect([kills.instance.labels, kills.notices.join()]).toEqual([['m1'], expect.stringContaining('pass --transpose')]);
});
