// What the files that a verification writes have in common: a format number, and the version that wrote them.
import type { z } from 'zod';
import { InputError } from '../../bounds/errors.js';
import { version } from '../../bounds/version.js';

/** Reads JSON text in a format up to `newest`. `what` names the kind of file, as in "a saved case". */
export function readStored<T>(text: string, what: string, newest: number, schema: z.ZodType<T>): T {
  let json: { format?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const why = text.trim() === '' ? 'it is empty' : (error as Error).message.replace(/\p{Cc}/gu, ' ');
    throw new InputError(`this is not ${what} in JSON: ${why}`);
  }
  if (typeof json?.format === 'number' && json.format > newest) {
    throw new InputError(`it has format ${json.format}, and minsum ${version} reads format ${newest}; upgrade minsum`);
  }
  return validated(json, what, schema);
}

export function validated<T>(json: unknown, what: string, schema: z.ZodType<T>): T {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw new InputError(`this is not ${what}: ${place ? `at ${place.replace(/^\./, '')}, ` : ''}${message}`);
}
