// The claim in the address: #claim=…&for=…, with a key for each flag of `minsum prove`.
import { linesOf } from '../messages.js';

const keys = ['claim', 'for', 'for-int', 'given', 'budget'];

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The fields of the form, or undefined if the address has no claim. */
export function readAddress(hash: string): Record<string, string> | undefined {
  const pairs = hash
    .slice(1)
    .split('&')
    .map((pair) => /^([^=]*)=?(.*)$/s.exec(pair)?.slice(1) ?? []);
  if (!pairs.some(([key]) => key === 'claim')) return undefined;
  // A form encoder writes a space as "+", and a person means a sum. The encoder shows by what it escapes.
  const text = pairs.map(([, value]) => value).join('&');
  const plus = /%2B|%3D|\+%3[CE]/i.test(text) && !/%20|[= ]/.test(text) ? ' ' : '+';
  const valuesOf = (name: string): string[] =>
    pairs.filter(([key]) => key === name).map(([, value]) => decoded(value.replaceAll('+', plus)));
  return Object.fromEntries(keys.map((key) => [key, valuesOf(key).join('\n')]));
}

export function addressOf(fields: Readonly<Record<string, string>>): string {
  const valuesOf = (key: string): string[] => (key === 'claim' ? [fields.claim] : linesOf(fields[key]));
  return `#${keys.flatMap((key) => valuesOf(key).map((value) => `${key}=${encodeURIComponent(value)}`)).join('&')}`;
}
