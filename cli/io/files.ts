import { createReadStream } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError, within } from '../../bounds/errors.js';
import { fileTooLarge, maxFileBytes } from '../../solver/formats/limits.js';
import { finalName, isSameFile, ownStream, statusOf, writeTo } from './destination.js';
import { notice } from './output.js';

export function failure(action: string, path: string, error: unknown): InputError {
  const { errno, message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${action} ${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
}

/** The bytes of a file, or of standard input when the path is "-". */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (path !== '-' && (await stat(path)).size > maxFileBytes) throw fileTooLarge(path);
    // A pipe or a device has no size to ask for, so the limit is also kept while reading.
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += chunk.length;
      if (size > maxFileBytes) throw fileTooLarge(nameOf(path));
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof InputError ? error : failure('read', path, error);
  }
  return Buffer.concat(chunks);
}

/** What messages call the file at this path. */
export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** Interprets a file's content, and names the file in any complaint about it. */
export function withFileName<T>(path: string, interpret: () => T): T {
  return within(nameOf(path), interpret);
}

/** The text of a file in any encoding, gzipped or not, with "\n" for every line end. */
export async function readText(path: string, encoding?: string): Promise<string> {
  const [bytes, { decodeText }] = await Promise.all([readBytes(path), import('../../solver/formats/text.js')]);
  const { text, notices } = withFileName(path, () => decodeText(bytes, encoding));
  for (const message of notices) notice(`${nameOf(path)}: ${message}`);
  return text;
}

/** Refuses, before a long run, a path that could not be written after it, or that is the run's own input. */
export async function checkWritable(path: string, input = ''): Promise<void> {
  const [target, source] = await Promise.all([path, input === '-' ? 0 : input].map(statusOf));
  if (target?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
  if (target?.isFile() && isSameFile(target, source))
    throw new InputError(`cannot write ${path}: it is the input file`);
  if (await ownStream(path)) return;
  try {
    await access(target ? path : dirname(await finalName(path)), constants.W_OK);
  } catch (error) {
    throw failure('write', path, error);
  }
}

export async function writeText(path: string, text: string): Promise<void> {
  await writeTo(path, text).catch((error) => {
    throw failure('write', path, error);
  });
}
