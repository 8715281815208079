import { expect, test } from 'vitest';
import { readInstance } from '../../../solver/formats/read.js';
import { read } from './samples.js';

const pit = (...mutations) =>
  `<mutations partial="true">\n${mutations.map((body) => `<mutation>${body}</mutation>\n`).join('')}</mutations>`;
const stryker = (mutants, rest = {}) => JSON.stringify({ files: { 'a.js': { mutants } }, ...rest });
const killed = (id, ...killedBy) => ({ id, status: 'Killed', killedBy });
const tests = (...names) => ({ tests: names.map(([id, name]) => ({ id, name })) });
const coverage = (contexts) => JSON.stringify({ files: { 'a.py': { executed_lines: [1], contexts } } });

test.each([
  [
    'pit',
    pit('<killingTests>a[x|y]|b</killingTests><succeedingTests>c</succeedingTests>', '<killingTests/>'),
    'a[x|y] b c | a[x|y]+b',
    /^(?![^]*first test)[^]*dropped 1 mutant/,
  ],
  [
    'pit',
    pit('<killingTest>a</killingTest>', '<killingTest>none</killingTest>'),
    'a | a',
    /only the first test .* fullMutationMatrix=true/,
  ],
  [
    'pit',
    'A.java,A,M,f,3,KILLED,a(int, int)\nA.java,A,M,f,3,KILLED,"b"\nA.java,A,M,f,4,TIMED_OUT,none\n',
    'a(int, int) b | a(int, int) b',
    /fullMutationMatrix/,
  ],
  [
    'stryker',
    stryker([killed('1', '0'), { id: '2', status: 'Survived', coveredBy: ['1'] }]),
    '0 1 | 0',
    /only the first test .* --disableBail/,
  ],
  ['stryker', stryker([killed('1', '0')], { config: { disableBail: true } }), '0 | 0', /^(?![^]*first test)/],
  [
    'stryker',
    stryker([killed('1', '0', '1')], { testFiles: { x: tests(['0', 'a'], ['2', 'b']), y: tests(['1', 'a']) } }),
    'x: a b y: a | x: a+y: a',
    /1 vertex lies/,
  ],
  [
    'lcov',
    'TN:\nSF:a\nDA:9,1\nend_of_record\nTN:t\nSF:a\nFN:1,f\nDA:1,2,abc\nDA:2,0\nend_of_record\nSF:b\nDA:1,1\nend_of_record\n',
    't | t t',
    /no test name/,
  ],
  ['coverage-py', coverage({ 1: [''], 2: ['a|setup', 'a|run', 'b'] }), 'a b | a+b', /outside every test/],
  ['gzoltar', '0 1 -\n1 1 -\n', '1 2 | 1+2 2', /order of tests.csv/],
])('%s is read from %j', (format, text, summary, notice) => {
  expect(read(text)).toEqual({ format, summary, notices: expect.stringMatching(notice) });
});

test.each([
  [pit('<killingTest/>'), /names no test that kills/],
  ['A.java,A,M,f,3,KILLED,a\nA.java,A,M\n', /line 2: a row of a PIT report/],
  [
    stryker([killed('1', '7')], { testFiles: { x: tests(['0', 'a']) } }),
    /mutants\[0\].killedBy: no test has the id "7"/,
  ],
  ['SF:a\nDA:1,1\nend_of_record\n', /--test-name/],
  ['TN:a\nSF:a\nDA:1,1\n', /line 2: .* may be cut/],
  [coverage(undefined), /--cov-context=test/],
  ['0 1 +\n1 1 0 -\n', /line 2: the row has 3 components, but the first has 2/],
])('%j is refused', (text, message) => {
  expect(() => readInstance(text)).toThrow(message);
});
