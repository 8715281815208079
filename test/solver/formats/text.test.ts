import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { maxFileBytes } from '../../../solver/formats/limits.js';
import { decodeText } from '../../../solver/formats/text.js';

const clean = 'café,€5\n\n“tea”,b\n';

test.each([
  ['UTF-8', Buffer.from(clean)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${clean}`)],
  ['two marked files joined', Buffer.from(`\ufeff${clean.replace('“', '\ufeff“')}`)],
  ...['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].map((e) => [e, iconv.encode(clean, e, { addBOM: true })]),
  ...['utf-16le', 'utf-16be'].map((e) => [`${e} with no mark`, iconv.encode(clean, e)]),
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['CRLF converted twice', Buffer.from(clean.replaceAll('\n', '\r\r\n'))],
  ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
  ['a DOS end mark', Buffer.from(`${clean}\x1a`)],
  ['gzipped UTF-16', gzipSync(iconv.encode(clean, 'utf-16le', { addBOM: true }))],
])('%s reads as the clean text', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: clean, notices: [] });
});

test('Windows-1252 is read with a notice', () => {
  expect(decodeText(iconv.encode(clean, 'windows-1252'))).toEqual({
    text: clean,
    notices: [expect.stringContaining('Windows-1252')],
  });
});

test('a named encoding is used, unless a byte-order mark names another', () => {
  const text = 'Ťava\nťava\nŹava\n';
  expect(decodeText(iconv.encode(text, 'windows-1250'), 'cp1250')).toEqual({ text, notices: [] });
  expect(decodeText(Buffer.from(`\ufeff${text}`), 'cp1250').text).toBe(text);
  expect(() => decodeText(iconv.encode(text, 'windows-1250'), 'utf8')).toThrow(/line 1: .* utf8 does not define/);
  expect(() => decodeText(Buffer.from(text), 'klingon')).toThrow(/unknown encoding "klingon"/);
});

test('XML is read in the encoding that it declares', () => {
  const text = '<?xml version="1.0" encoding="ISO-8859-2"?><a>Łódź</a>';
  expect(decodeText(iconv.encode(text, 'iso-8859-2'))).toEqual({ text, notices: [] });
});

test.each([
  ['bytes that Windows-1252 lacks', Buffer.from('a\n\x8dava\n\x9dava\n', 'latin1'), /line 2: .*--encoding/],
  ['cut gzip', gzipSync(clean).subarray(0, 20), /damaged or cut short/],
  ['cut UTF-16', iconv.encode(clean, 'utf-16le', { addBOM: true }).subarray(0, -1), /line 3: .* inside a character/],
  ['mixed encodings', Buffer.concat([Buffer.from(clean), Buffer.of(0xe9, 10)]), /line 4: .*UTF-8/],
  ['a workbook', Buffer.from('PK\x03\x04rest'), /save the sheet as CSV/],
  ['binary data', Buffer.from('some text\nand then \0'), /line 2: .*not a text file/],
  ['too large a file', new Uint8Array(maxFileBytes + 1), /limit of 256 MiB/],
])('%s is refused', (_, bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(message);
});

test('the size limit holds after unzipping', { tags: 'long' }, () => {
  const member = gzipSync(Buffer.alloc(2 ** 20, 'a'));
  expect(() => decodeText(Buffer.concat(Array(257).fill(member)))).toThrow(/once unzipped, is larger/);
});

test('line ends are whole wherever they fall in a large file', () => {
  expect(decodeText(Buffer.from('ab\r\r\n'.repeat(70_000))).text).toBe('ab\n'.repeat(70_000));
});
