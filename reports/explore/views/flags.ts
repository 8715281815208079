// Fields as the flags that they stand for.
import { type Markup, markup } from '../../markup/html.js';
import { type Fields, linesOf } from '../messages.js';
import { FieldError } from '../serve.js';

/** The whole number in a field, or undefined if the field is empty. */
export function wholeNumber(field: string, text: string, least: number, most: number): number | undefined {
  if (text.trim() === '') return undefined;
  const value = /^\s*\d+(e\d+)?\s*$/i.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new FieldError(field, `--${field} must be a whole number from ${least} to ${most}`);
}

const quoted = (text: string): string => (/^[\w=./,-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

/** The words for those of the named fields that are filled in. */
export function flagsOf(fields: Fields, names: readonly string[]): string[] {
  return names.flatMap((name) => linesOf(fields[name]).flatMap((value) => [`--${name}`, value]));
}

/** The command that does the same, quoted for a POSIX shell. */
export function commandLine(...words: string[]): Markup {
  const set = words.map((word) => [
    ' ',
    /^--[a-z-]+$/.test(word) ? markup`<span class="whole">${word}</span>` : quoted(word),
  ]);
  return markup`<h3>On the command line</h3><p><code class="command">minsum${set}</code></p>`;
}
