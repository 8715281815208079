import { closest } from 'fastest-levenshtein';
import { InputError } from './errors.js';

/** The error for a name that is not among `known`, with the nearest one that is. */
export function unknownName(kind: string, name: string, known: readonly string[], place = ''): InputError {
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const nearest = known[lowered.indexOf(closest(name.toLowerCase().slice(0, 100), lowered))];
  return new InputError(
    `unknown ${kind} "${name}"${place}${nearest === undefined ? '' : `; did you mean "${nearest}"?`}`,
  );
}
