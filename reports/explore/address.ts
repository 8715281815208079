// The claim in the address: #claim=…&for=…, with a key for each flag of `minsum prove`.
import { type Fields, linesOf } from './messages.js';

const repeated = ['for', 'for-int', 'given'];
const keys = ['claim', ...repeated, 'budget', 'precision'];

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * A form encoder writes a space as "+", where a person means a sum. It shows by escaping every sign, even those that a
 * browser leaves alone, or by a "+" where no sum could stand.
 */
function isFormEncoded(values: string): boolean {
  return /^[\w*.~%+-]*$/.test(values) && !values.includes('%20') && /%(?!3[CE])[2-7]|\+%3[CE]/i.test(values);
}

/** The fields of the form, or undefined if the address has no claim. */
export function readAddress(hash: string): Fields | undefined {
  const pairs = hash
    .slice(1)
    .split('&')
    .map((pair) => /^([^=]*)=?(.*)$/s.exec(pair)?.slice(1) ?? []);
  if (!pairs.some(([key]) => key === 'claim')) return undefined;
  const plus = isFormEncoded(pairs.map(([, value]) => value).join('_')) ? ' ' : '+';
  const valueOf = (name: string): string => {
    const values = pairs.filter(([key]) => key === name).map(([, value]) => decoded(value.replaceAll('+', plus)));
    return repeated.includes(name) ? values.join('\n') : (values.at(-1) ?? '');
  };
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

/** "=" stays bare, so that a "+" that a person adds to the link later is read as a sum. */
export function addressOf(fields: Fields): string {
  const encoded = (value: string): string =>
    encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('%3D', '=');
  const valuesOf = (key: string): string[] => (key === 'claim' ? [fields.claim] : linesOf(fields[key]));
  return `#${keys.flatMap((key) => valuesOf(key).map((value) => `${key}=${encoded(value)}`)).join('&')}`;
}
