import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readInstance } from '../../../solver/formats/read.js';
import { read } from './samples.js';
import { workbook } from './writers.js';

const ab = 'a b | a a+b b';

test.each([
  ['a running time', 'test,f1,f2,f3,time (s)\na,1,1,0,0.5\nb,0,1,1,12\n', ab, /column 5 was left out as a figure/],
  ['totals on both sides', 'mutant,a,b,All\nm1,1,0,1\nm2,1,1,2\nm3,0,1,1\nAll,2,2,4\n', ab, /line 5 was skipped/],
  ['a verdict by its heading', 'test,l1,l2,l3,failed\na,1,1,0,1\nb,0,1,1,0\n', ab, /column 5 .* outcome/],
  ['a verdict by its words', 'a,1,1,0,PASS\nb,0,1,1,FAIL\n', ab, /column 5 .* outcome/],
  ['counts that could be a header', 'test,l1,l2,l3\na,3,5,0\nb,0,1,2\n', ab, /count above 0/],
  ['P and F', 'test,v1,v2,v3\na,F,F,P\nb,P,F,F\n', ab, /F was read as a hit, and P as none/],
  ['T and F', 'test,v1,v2,v3\na,T,T,F\nb,F,T,T\n', ab, /read as matrix/],
  [
    'mutant states',
    'mutant,a,b\nm1,KILLED,SURVIVED\nm2,TIMEOUT,KILLED\nm3,NO_COVERAGE,KILLED\n',
    ab,
    /KILLED, TIMEOUT was/,
  ],
  ['missing values', 'test,f1,f2,f3\na,1,1,NaN\nb,NaN,1,1\n', ab, /read as matrix/],
  ['columns called x and y', 'test,x,y,n\na,1,1,0\nb,0,1,1\n', ab, /line 1 was skipped/],
  ['no corner, as R writes', '"f1" "f2" "f3"\n"a" 1 1 0\n"b" 0 1 1\n', ab, /line 1 was skipped/],
  ['an index beside numbered tests', ',test,f1,f2\n0,17,1,0\n1,18,1,1\n', '17 18 | 17+18 18', /row numbers/],
  [
    'tests over unnamed rows',
    'TestA,TestB\n1,0\n1,1\n1,0\n',
    'TestA TestB | TestA TestA TestA+TestB',
    /each column is a vertex/,
  ],
  ['a corner that names both sides', 'Mutant\\Test,1,2\nA,1,0\nB,1,1\n', '1 2 | 1 1+2', /each column is a vertex/],
  [
    'Markdown among text',
    '# Kills\n\ntest | f1 | f2 | f3\n:-|:-:|-|-\n`a` | x | x | -\n**b** | - | x | x\n\nDone.\n',
    ab,
    /around it/,
  ],
  [
    'a list after a colon',
    'a.py::test_x: f1, f2\na.py::test_y: f2\nt::test_z:\n',
    'a.py::test_x a.py::test_y t::test_z | a.py::test_x a.py::test_x+a.py::test_y',
    /read as lists/,
  ],
  ['a list after a space', 'a f1,f2\nb f2,f3\n', ab, /read as lists/],
  ['a list between semicolons', 'test,faults\na,f1;f2\nb,f2;f3\n', ab, /read as lists/],
  ['baskets in one cell', 'TID,Items\nT1,"a"\nT2,"a,b"\nT3,b\n', ab, /names an edge/],
  ['pairs that start with the edge', 'f1,t1\nf1,t2\nf2,t2\n', 't1 t2 | t1+t2 t2', /an edge, then a vertex/],
  ['a status in words', 'test,mutant,status\na,1,KILLED\nb,1,SURVIVED\n', 'a b | a', /1 of the rows are no hit/],
  ["Major's first killers", 'TestNo,MutantNo,[FAIL | TIME | EXC]\n1,1,FAIL\n2,2,TIME\n', '1 2 | 1 2', /exportKillMap/],
  ['a fence around it', '```csv\ntest,f1,f2,f3\na,1,1,0\nb,0,1,1\n```\n', ab, /line 2 was skipped/],
  ['graded judgements', 'q1 a L1\nq1 b L0\nq2 b L2\n', 'a b | a b', /read as qrels/],
  [
    'a header of paired words',
    'protein1 protein2 combined\nP1 P2 0.5\nP2 P3 0.25\n',
    'P1 P2 P3 | P1+P2 P2+P3',
    /line 1 was skipped/,
  ],
])('a table with %s is read as meant', (_, text, summary, notice) => {
  expect(read(text)).toMatchObject({ summary, notices: expect.stringMatching(notice) });
});

test.each([
  ['test,f1,f2,f3,f4,loc\na,1,1,0,0,52\nb,0,1,1,1,17\n', /line 2: column 6 holds numbers above 1/],
  ['test,f1,f2,f3\nt1,1,1,0\nt2,0,1,1\nt3,1,0,0\nt4,0,0,1\nfound,2,2,2\n', /line 6: the row holds numbers above 1/],
  ['mutant,equivalent,t1,t2\nm1,0,1,0\nm2,1,0,0\n', /"equivalent" .* --ignore-columns 2/],
  ['faults,test\n"f1,f2",a\nf2,b\n', /column 1 seems to hold lists/],
  ['test,time,fault\na,3,f1;f2\nb,4,f2;f3\n', /column 3 seems to hold lists/],
  ['Mutant,TestA,TestB\n', /a header and no rows/],
  ['mutant,testA,testA\nm1,0,1\n', /same heading/],
  ['test,f1,f2,f3\na,✓,x,✓\n', /"x" may mean a hit or none/],
  ['test,f1,f2,f3\na,✓,✗,✓\n', /"✗" may mean a hit or none/],
  ['test,f1,f2,f3\na,1,NA,0\nb,0,1,1\n', /line 2: column 3 has no value/],
  ['test,mutant,status\na,m1,1\n', /may mean a pass or a failure/],
  ['| test | f |\n|---|---|\n| a | 1 |\n\n| test | g |\n|---|---|\n', /line 5: a second table/],
])('%j is refused', (text, message) => {
  expect(() => readInstance(text)).toThrow(message);
});

test('--transpose orders the other side, and is refused where there is none', () => {
  const transpose = true;
  expect(read('id,a,b\nx1,1,0\nx2,1,1\nx3,0,1\n', { transpose }).summary).toBe(ab);
  expect(read('mutant,a,b\nm1,1,0\nm2,1,1\nm3,0,1\n', { transpose }).summary).toBe(ab);
  expect(read('x,a\ny,a\ny,b\nz,b\n', { transpose }).summary).toBe(ab);
  expect(read('x: a\ny: a b\nz: b\n', { transpose }).summary).toBe(ab);
  expect(() => read('p hs 2 1\n1 2\n', { transpose })).toThrow(/does not apply to the pace format/);
  expect(() => read('test,fault\na,f1\n', { transpose })).toThrow(/"test" is what to order/);
});

test.each([
  [
    'Mutant,TestA,TestB\nM1,1,0\nM2,1,1\nM3,0,1\n',
    '2 tests, from the columns, against 3 mutants',
    ['TestA', 'TestB'],
    ['M1', 'M2', 'M3'],
  ],
  ['Scenario,bug1,bug2,bug3\nlogin,1,0,1\n', '1 scenario, from the rows, against 2 bugs', ['login'], ['bug1', 'bug3']],
  ['query-id,corpus-id,score\n1,d,1\n2,d,1\n', '1 document against 2 queries', ['d'], ['query 1', 'query 2']],
  ['a,b,c,d\nb\n', '4 items against 2 lines', ['a', 'b', 'c'], ['{a, b, c, …}', '{b}']],
])('the subject of %j is told in its own words', (text, summary, vertices, edges) => {
  expect(readInstance(text).subject).toEqual({ summary, vertices, edges });
});

const kills = [
  ['', '', '', '', ''],
  ['', 'test', 'f1', 'f2', 'f3'],
  ['', 'a', 1, 1, 0],
  ['', 'b', 0, 1, 1],
];

test('a workbook gives its one filled sheet, or the one that is named', () => {
  expect(read(workbook({ Empty: [], Kills: kills })).summary).toBe(ab);
  const two = workbook({ Notes: [['see', 'Kills']], Kills: kills });
  expect(() => read(two)).toThrow(/several sheets \("Notes", "Kills"\); pick one with --sheet/);
  expect(read(two, { sheet: 'Kills' }).summary).toBe(ab);
  expect(() => read(two, { sheet: 'kills' })).toThrow(/no sheet "kills"/);
});

test.each([
  [
    'a formula with no value',
    workbook({ S: '<row><c r="B1"><f>A1</f></c></row>' }),
    /"B1": the formula has no stored value/,
  ],
  ['a missing string', workbook({ S: '<row><c r="A1" t="s"><v>9</v></c></row>' }), /"A1": the workbook is damaged/],
  ['a bad cell, by its row', workbook({ S: [...kills, ['', 'c', 0, '?', 1]] }), /line 5: column 4 holds "\?"/],
  ['another archive', zipSync({ 'a.csv': strToU8('a,b') }), /no .xlsx workbook/],
  ['a cut archive', workbook({ Kills: kills }).subarray(0, 200), /damaged or cut short/],
])('a workbook with %s is refused', (_, bytes, message) => {
  expect(() => readInstance(bytes)).toThrow(message);
});

test('the size limit holds for a workbook before it is unzipped', () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(9) }, { level: 0 }));
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24);
  expect(() => readInstance(bytes)).toThrow(/once unzipped, is larger/);
});
