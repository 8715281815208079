import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { read, samples } from './samples.js';

const anyFile = {
  'as it is': (text) => text,
  gzipped: (text) => gzipSync(text),
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'in UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'in Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with no last line end': (text) => text.trimEnd(),
  'with stray spaces': (text) => text.replace(/^.+$/gm, '  $& \t'),
};

/** Rewrites each row of cells, and leaves comments alone. */
const rewrite = (change) => (text, separator) =>
  text.replace(/^(?!%|c ).+$/gm, (line) => change(line.split(separator), separator));
const decimalCommas = (cells) => cells.map((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2'));

const anyTable = {
  'with blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'with quoted cells': rewrite((cells, separator) => cells.map((cell) => `"${cell}"`).join(separator)),
  'with spaces around cells': rewrite((cells, separator) => cells.join(` ${separator}\u00a0`)),
  'with tabs': rewrite((cells) => cells.join('\t')),
  'with semicolons and decimal commas': rewrite((cells) => decimalCommas(cells).join(';')),
  'with tabs and decimal commas': rewrite((cells) => decimalCommas(cells).join('\t')),
  'with decimal commas': rewrite((cells, separator) =>
    decimalCommas(cells)
      .map((cell) => (cell.includes(separator) ? `"${cell}"` : cell))
      .join(separator),
  ),
  'padded by a spreadsheet': rewrite((cells) => [...cells, '', '', '', ''].slice(0, 5).join(';')),
  'with a sep= line': (text, separator) => `sep=;\n${rewrite((cells) => cells.join(';'))(text, separator)}`,
  'under a title': (text) => `Nightly export, May\n\n${text}`,
  'under a short title': (text) => `Results\n${text}`,
  'under a comment': (text) => `# it's "new, really\n${text}`,
  'with a header in capitals': (text) =>
    text.replace(/^(test|source|p |%%).*/im, (line) => line.toUpperCase()).replace(/^e /gm, 'E '),
};

describe.each(samples.map((sample, i) => [`${sample.format} (${i})`, sample]))('%s', (_, sample) => {
  const { format, text, separator, options, summary, ambiguous } = sample;
  const ways = Object.entries({ ...anyFile, ...(separator && anyTable) }).filter(([way]) => {
    // Blank lines count in covers, and among labels made of words nothing marks a title.
    if (format === 'covers') return way !== 'with blank lines' && way !== 'under a title';
    return !(format === 'sets' && text.includes('milk') && way.includes('title'));
  });

  test.each(ways)('reads the same %s', (_, save) => {
    const saved = save(text, separator);
    expect(read(saved, { ...options, format })).toMatchObject({ summary });
    if (!ambiguous) expect(read(saved, options)).toMatchObject({ format, summary });
  });
});

test.each([
  ['TRUE', 'FALSE'],
  ['true', 'false'],
  ['x', ''],
  ['X', '0'],
  ['1.0', '0.0'],
  ['1,0', '0,0'],
  ['1.00E+00', '0E+00'],
  ['yes', 'no'],
])('a matrix may say %j and %j', (yes, no) => {
  const rows = ['Test;A;B;C', `t1;${yes};${no};${no}`, `t2;${no};${no};${no}`, `t3;${yes};${yes};${yes}`];
  expect(read(rows.join('\n'))).toMatchObject({ format: 'matrix', summary: 't1 t2 t3 | t1+t3 t3 t3' });
});

test('quoted labels may hold separators, quotes and line ends', () => {
  const { summary } = read('"a, b",c\n"say ""hi""","two\nlines",c\n5" disk,c,d\n', { format: 'sets' });
  expect(summary).toBe('a, b c say "hi" two\nlines 5" disk d | 5" disk+c+d a, b+c c+say "hi"+two\nlines');
});

test('line numbers survive quoted line ends in a large file', () => {
  const rows = Array.from({ length: 9000 }, (_, i) => `"test\n${i}",f${i % 7}`);
  expect(() => read(`${rows.join('\n')}\nalone\n`, { format: 'pairs' })).toThrow(/^line 18001:/);
});
