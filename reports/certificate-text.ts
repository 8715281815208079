import { InputError } from '../bounds/errors.js';
import { limits } from '../bounds/limits.js';
import { printable } from './terminal/layout.js';

/** The JSON of a certificate's file, with a printable complaint if it is none. */
export function parseCertificate(text: string): unknown {
  if (text.length > limits.certificateLength)
    throw new InputError(
      `it has ${text.length} characters, and the limit for a certificate is ${limits.certificateLength}`,
    );
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`it is not JSON, or it is cut short: ${printable((error as Error).message)}`);
  }
}
