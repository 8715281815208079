import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { InputError } from '../../bounds/errors.js';
import { checkLineCount, fileTooLarge, lineTooLong, maxFileBytes, maxLineLength } from './limits.js';
import { errorAt, quoted } from './messages.js';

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
  ['efbbbf', 'utf-8'],
];

export const zipSignature = '504b0304';

const otherKinds: [signature: string, advice: string][] = [
  [zipSignature, 'a zip archive or a workbook; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'an .xls workbook, or an encrypted one; save the sheet as .xlsx or CSV'],
  ['53514c69746520666f726d6174', 'an SQLite database; for a .coverage file, run "coverage json --show-contexts"'],
  ['5041523115', 'a Parquet table; save it as CSV'],
  ['934e554d5059', 'a NumPy array; save it as CSV'],
  ['800495', 'a Python pickle; save its content as CSV or JSON'],
  ['800595', 'a Python pickle; save its content as CSV or JSON'],
  ['4d41544c414220352e30', 'a MATLAB file; save the matrix as CSV or Matrix Market'],
  ['255044462d', 'a PDF document; save its table as CSV'],
  ['4152524f573100', 'an Arrow or Feather table; save it as CSV'],
  ['fd377a585a00', 'compressed with xz; unpack it first'],
  ['28b52ffd', 'compressed with zstd; unpack it first'],
  ['425a68393141', 'compressed with bzip2; unpack it first'],
];

export function startsWith(bytes: Uint8Array, hex: string): boolean {
  return Buffer.from(bytes.subarray(0, hex.length / 2)).toString('hex') === hex;
}

/** The bytes of a file that may be gzipped. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  if (bytes.length > maxFileBytes) throw fileTooLarge('the file');
  if (!startsWith(bytes, '1f8b')) return bytes;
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

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Bytes that an encoding leaves undefined all decode to one character, which would merge distinct labels. */
function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Node 20's TextDecoder takes Windows-1252 for Latin-1, which loses the euro sign and the curly quotes.
  const text = iconv.decode(bytes, encoding);
  const [, bits] = /^utf\W?(8|16|32)/i.exec(encoding) ?? [];
  if (bits && bytes.length % (Number(bits) / 8) !== 0) {
    throw errorAt(lineAt(text, text.length), `the ${encoding.toUpperCase()} text ends inside a character`);
  }
  const lost = bits === '16' || (bits === '8' && isUtf8(bytes)) ? -1 : text.indexOf('\ufffd');
  if (lost < 0) return text;
  throw errorAt(
    lineAt(text, lost),
    `this line has a byte that ${encoding} does not define; name the file's encoding, as in --encoding windows-1250`,
  );
}

/** The encoding of bytes that have no byte-order mark: UTF-8, or else what XML declares, or else Windows-1252. */
function narrowEncoding(bytes: Uint8Array, notices: string[]): string {
  if (isUtf8(bytes)) return 'utf-8';
  const text = iconv.decode(bytes, 'utf-8');
  const declared = /^<\?xml[^>]{0,40}encoding=["']([\w-]+)/.exec(text)?.[1];
  if (declared && iconv.encodingExists(declared) && !/^utf/i.test(declared)) return declared;
  const line = lineAt(text, text.indexOf('\ufffd'));
  let balance = 0;
  for (let i = 0; i < text.length; i++) if (text[i] > '\x7f') balance += text[i] === '\ufffd' ? -1 : 1;
  // When most other characters do decode, the file is damaged or mixed, and a code page would garble its labels.
  if (balance >= 0) {
    throw errorAt(
      line,
      'this line is not UTF-8, though the file mostly is; save it again as UTF-8, or pass --encoding',
    );
  }
  notices.push(`line ${line} is not UTF-8, so the file was read as Windows-1252; --encoding names another`);
  return 'Windows-1252';
}

function checkEncoding(encoding: string): string {
  if (iconv.encodingExists(encoding) && !/^(hex|base64)$/i.test(encoding)) return encoding;
  throw new InputError(`unknown encoding ${quoted(encoding)}; some are utf-8, windows-1250, latin1 and shift_jis`);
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

/** The text of a file as people save it, gzipped or not. A byte-order mark outranks `encoding`, which outranks a guess. */
export function decodeText(file: Uint8Array, encoding?: string): DecodedText {
  const bytes = plainBytes(file);
  const other = otherKinds.find(([signature]) => startsWith(bytes, signature));
  if (other) throw new InputError(`the file is ${other[1]}`);

  const notices: string[] = [];
  const named = encoding === undefined ? undefined : checkEncoding(encoding);
  const marked = byteOrderMarks.find(([mark]) => startsWith(bytes, mark))?.[1];
  // Latin-1 defines every byte, so a binary file is refused for its zero byte, with no advice on encodings.
  const unmarked = (): string =>
    unmarkedUtf16(bytes) ?? (bytes.includes(0) ? 'latin1' : narrowEncoding(bytes, notices));
  const text = normaliseText(decodeAs(bytes, marked ?? named ?? unmarked()));
  const zero = text.indexOf('\0');
  if (zero >= 0) throw new InputError(`line ${lineAt(text, zero)}: a zero byte, so this is not a text file`);
  return { text, notices };
}

/** Each line that is not blank, trimmed, with its number. */
export function* filledLines(text: string): Generator<[line: number, content: string]> {
  for (let [start, line] = [0, 1], end; start < text.length; start = end + 1, line++) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (end - start > maxLineLength) throw lineTooLong(line);
    const content = text.slice(start, end).trim();
    if (content !== '') yield [line, content];
  }
}

/** Like `decodeText`, for content that may be text already. */
export function textOf(content: Uint8Array | string, encoding?: string): DecodedText {
  return typeof content === 'string' ? { text: normaliseText(content), notices: [] } : decodeText(content, encoding);
}
