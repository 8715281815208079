// Where a path that the user names really leads, and how to write there without losing what is there for another reason.
import { type BigIntStats, fstatSync, writeFileSync } from 'node:fs';
import { appendFile, open, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';

/** Undefined where nothing is. A number is an open descriptor. */
export async function statusOf(file: string | number): Promise<BigIntStats | undefined> {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : await stat(file, { bigint: true });
  } catch {
    return undefined;
  }
}

export function isSameFile(a?: BigIntStats, b?: BigIntStats): boolean {
  return a !== undefined && b !== undefined && a.ino !== 0n && a.dev === b.dev && a.ino === b.ino;
}

/** The folders in which a name stands for an open descriptor, with the process that holds it. */
const descriptorFolder = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/;
const mostLinks = 40;

/** Follows links to the last name, which need not exist yet. It stops at the name of a descriptor. */
export async function finalName(path: string, links = 0): Promise<string> {
  if (links > mostLinks) throw new Error('its links form a loop');
  if (/(^|\/)$/.test(path)) throw new Error('it is not the name of a file');
  const folder = await realpath(dirname(path));
  const name = join(folder, basename(path));
  const next = descriptorFolder.test(folder) ? undefined : await readlink(name).catch(() => undefined);
  // Joining would cancel a ".." against the name before it, which may itself be a link.
  return next === undefined ? name : finalName(isAbsolute(next) ? next : `${folder}/${next}`, links + 1);
}

/** Standard output or error, if the path leads to the same place. */
export async function ownStream(path: string): Promise<NodeJS.WriteStream | undefined> {
  const [target, output, errors] = await Promise.all([path, 1, 2].map(statusOf));
  return isSameFile(target, output) ? process.stdout : isSameFile(target, errors) ? process.stderr : undefined;
}

/** The file grows first, so a full disk leaves it as it was. */
async function overwrite(path: string, bytes: Buffer): Promise<void> {
  const file = await open(path, 'r+');
  try {
    const { size } = await file.stat();
    await appendFile(path, bytes.subarray(size)).catch(async (error) => {
      await file.truncate(size);
      throw error;
    });
    await file.writeFile(bytes);
    await file.truncate(bytes.length);
  } finally {
    await file.close();
  }
}

const replaced = new Set<string>();

/** Adds to a stream, a device or an open descriptor, and replaces the content of a plain file. */
export async function writeTo(path: string, text: string): Promise<void> {
  const stream = await ownStream(path);
  if (stream) return void stream.write(text);
  const [name, target] = [await finalName(path), await statusOf(path)];
  if (target && !target.isFile()) return appendFile(path, text);
  const descriptor = descriptorFolder.exec(dirname(name));
  if (descriptor) {
    const isOurs = target && Number(descriptor[1] ?? process.pid) === process.pid;
    return isOurs ? writeFileSync(Number(basename(name)), text) : appendFile(path, text);
  }
  if (replaced.has(name)) throw new Error('another output of this command has just been written there');
  replaced.add(name);
  // Renaming a new file into place would part the name from the file's other names.
  if (target && target.nlink > 1n) return overwrite(name, Buffer.from(text));
  const { default: writeAtomically } = await import('write-file-atomic');
  await writeAtomically(name, text).catch((error) => {
    // The folder may take no new file, though this one can be written.
    if (!target || error.code !== 'EACCES') throw error;
    return overwrite(name, Buffer.from(text));
  });
}
