import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { InputError } from '../../bounds/errors.js';
import { checkLineCount, fileTooLarge, maxFileBytes } from './limits.js';

export interface DecodedText {
  /** Has no byte-order mark, and every line end is "\n". */
  text: string;
  notices: string[];
}

const byteOrderMarks: [mark: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const otherKinds: [signature: string, advice: string][] = [
  ['504b0304', 'a zip archive or an .xlsx workbook; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'an .xls workbook; save the sheet as CSV'],
  ['fd377a585a00', 'compressed with xz; unpack it first'],
  ['28b52ffd', 'compressed with zstd; unpack it first'],
  ['425a68393141', 'compressed with bzip2; unpack it first'],
];

function startsWith(bytes: Uint8Array, hex: string): boolean {
  return Buffer.from(bytes.subarray(0, hex.length / 2)).toString('hex') === hex;
}

function unzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: maxFileBytes, chunkSize: 2 ** 20 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw fileTooLarge('the file, once unzipped,');
    throw new InputError(`the gzip data is damaged or cut short (${message})`);
  }
}

/** UTF-16 with no mark shows by its zero bytes, which fill one side of most pairs. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) * 8 <= sample.length || Math.min(...zeros) * 8 > Math.max(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function decodeWide(bytes: Uint8Array, encoding: string): string {
  const text = iconv.decode(bytes, encoding);
  if (bytes.length % (encoding.startsWith('utf-32') ? 4 : 2) === 0) return text;
  throw new InputError(`line ${lineAt(text, text.length)}: the ${encoding.toUpperCase()} text ends inside a character`);
}

function decodeNarrow(bytes: Uint8Array, notices: string[]): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = buffer.toString('utf8');
  if (isUtf8(buffer)) return text;
  const line = lineAt(text, text.indexOf('\ufffd'));
  let balance = 0;
  for (let i = 0; i < text.length; i++) if (text[i] > '\x7f') balance += text[i] === '\ufffd' ? -1 : 1;
  // When most other characters do decode, the file is damaged or mixed, and a code page would garble its labels.
  if (balance >= 0) {
    throw new InputError(`line ${line}: this line is not UTF-8, though the file mostly is; save it again as UTF-8`);
  }
  notices.push(`line ${line} is not UTF-8, so the file was read as Windows-1252`);
  // Node 20's TextDecoder takes Windows-1252 for Latin-1, which loses the euro sign and the curly quotes.
  return iconv.decode(buffer, 'windows-1252');
}

/** A global replacement holds all its matches at once, so a large text goes piece by piece. */
function withLineFeeds(text: string): string {
  const pieces: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 2 ** 16;
    while (text[end - 1] === '\r' && /^\r?\n/.test(text.slice(end, end + 2))) end++;
    const lines = text.slice(start, end).split(/\r{1,2}\n|\r/);
    pieces.push(lines.join('\n'));
  }
  return pieces.join('');
}

/** Makes every line end "\n", and drops the marks that joining files leaves. */
function normaliseText(text: string): string {
  checkLineCount(text);
  const plain = (text.includes('\r') ? withLineFeeds(text) : text).replace(/^\ufeff+/gm, '');
  return plain.endsWith('\x1a') ? plain.slice(0, -1) : plain;
}

/** The text of a file as people save it: gzipped or not, in UTF-8, UTF-16, UTF-32 or Windows-1252. */
export function decodeText(file: Uint8Array): DecodedText {
  if (file.length > maxFileBytes) throw fileTooLarge('the file');
  const bytes = startsWith(file, '1f8b') ? unzip(file) : file;
  const other = otherKinds.find(([signature]) => startsWith(bytes, signature));
  if (other) throw new InputError(`the file is ${other[1]}`);

  const notices: string[] = [];
  const wide = byteOrderMarks.find(([mark]) => startsWith(bytes, mark))?.[1] ?? unmarkedUtf16(bytes);
  const text = normaliseText(wide ? decodeWide(bytes, wide) : decodeNarrow(bytes, notices));
  const zero = text.indexOf('\0');
  if (zero >= 0) throw new InputError(`line ${lineAt(text, zero)}: a zero byte, so this is not a text file`);
  return { text, notices };
}

/** Like `decodeText`, for content that may be text already. */
export function textOf(content: Uint8Array | string): DecodedText {
  return typeof content === 'string' ? { text: normaliseText(content), notices: [] } : decodeText(content);
}
