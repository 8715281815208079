import { InputError } from '../../bounds/errors.js';

/** Holds for a file as stored, and again once it is unzipped. */
export const maxFileBytes = 2 ** 28;

export function fileTooLarge(what: string): InputError {
  return new InputError(`${what} is larger than the limit of ${maxFileBytes / 2 ** 20} MiB`);
}
