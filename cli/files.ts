import { readFile } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../bounds/errors.js';

function failure(action: string, path: string, error: unknown): InputError {
  const { errno, message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${action} ${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
}

/** The bytes of a file, or of standard input when the path is "-". */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return path === '-' ? Buffer.concat(await process.stdin.toArray()) : await readFile(path);
  } catch (error) {
    throw failure('read', path, error);
  }
}

/** Writes a file whole or not at all. */
export async function writeText(path: string, text: string): Promise<void> {
  const { default: writeAtomically } = await import('write-file-atomic');
  try {
    await writeAtomically(path, text);
  } catch (error) {
    throw failure('write', path, error);
  }
}
