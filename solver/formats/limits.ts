import { InputError } from '../../bounds/errors.js';

/** Holds for a file as stored, and again once it is unzipped. */
export const maxFileBytes = 2 ** 28;

/** `members` counts every vertex of every edge. An instance at any one of these limits is read in a 1 GB heap. */
export const sizeLimits = { vertices: 5_000_000, edges: 5_000_000, members: 30_000_000 } as const;

export const maxLineLength = 2 ** 24;

export function fileTooLarge(what: string): InputError {
  return new InputError(`${what} is larger than the limit of ${maxFileBytes / 2 ** 20} MiB`);
}

/** JSON.parse builds everything before anything can be counted, so the punctuation is counted first. */
export function checkJsonSize(text: string): void {
  const { edges, members } = sizeLimits;
  for (const [mark, limit, what] of [
    ['{', edges, 'edges'],
    ['[', edges, 'edges'],
    [',', members, 'members'],
  ] as const) {
    let count = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (++count > limit + 2) throw new InputError(`the file has more ${what} than the limit of ${limit}`);
    }
  }
}

export function checkSize(what: keyof typeof sizeLimits, count: number, line: number): void {
  if (count <= sizeLimits[what]) return;
  throw new InputError(`line ${line}: ${count} ${what} are more than the limit of ${sizeLimits[what]}`);
}
