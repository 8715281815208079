// Definitions are written out in the text of a claim, so that its certificate stands alone.
import { InputError } from '../../bounds/errors.js';
import { refuseTwoReadings } from '../../bounds/expression/ambiguity.js';
import { usualName } from '../../bounds/expression/notation/spellings.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { written } from '../../bounds/expression/reading.js';
import { constants, functions, variablePattern } from '../../bounds/expression/syntax.js';
import { tokenize } from '../../bounds/expression/tokens.js';

/** A name, unless it is the exponent of a number, as in 1e5. */
const names = /\\?(?<![\d.](?=[eE][+-]?\d))[\p{L}_][\p{L}_\d]*/gu;
const longest = 100_000;

export interface Definition {
  readonly parameters: readonly string[];
  /** With every product spelled out, so that anything may take a parameter's place. */
  readonly body: string;
}

/** The parts of the text between the commas that stand outside all brackets. */
export function splitAtCommas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

function closingBracket(text: string, opening: number): number {
  for (let at = opening, depth = 0; at < text.length; at++) {
    depth += Number(text[at] === '(') - Number(text[at] === ')');
    if (depth === 0) return at;
  }
  throw new InputError('a bracket opens and is never closed');
}

/** A run of letters may be a product, as xy is. */
const grouped = (text: string): string => (/^(\p{L}(_?\d+)?|\d+(\.\d+)?)$/u.test(text) ? text : `(${text})`);

/** The brackets of a definition would end the argument of ln in "ln c^2", which has two readings as it stands. */
function refuseBareArgument(before: string, name: string, after: string): void {
  const [, typed] = /(√|\p{L}[\p{L}\d]*)(?:\s*[_^]\s*(?:\{[^{}]*\}|\w)|[₀-₉²³])*\s*$/u.exec(before.slice(-40)) ?? [];
  const [{ text }] = tokenize(typed ?? '0');
  if (functions.has(usualName(text) ?? text) && !/^\s*($|[-+<>≤≥=,)\]}]|\\([lg]e|right))/.test(after))
    throw new InputError(`put brackets around the argument of ${typed}, which starts with ${name}`);
}

/** The body with these values for its parameters. */
export function applied({ parameters, body }: Definition, values: readonly string[]): string {
  // The index of a sum or an integral in the body must not capture a name in an argument.
  const taken = new Set(values.flatMap((value) => (value.match(names) ?? []).flatMap((word) => [word, ...word])));
  const fresh = (word: string): string =>
    taken.has(word) || parameters.includes(word) || body.includes(word) ? fresh(`${word}_`) : word;
  return body.replace(names, (word, at: number) => {
    if (parameters.includes(word)) return grouped(values[parameters.indexOf(word)]);
    const isIndex = !constants.includes(word) && body[at + word.length] !== '(';
    return isIndex && taken.has(word) ? fresh(word) : word;
  });
}

export class Definitions {
  private readonly known = new Map<string, Definition>();

  has(name: string): boolean {
    return this.known.has(name);
  }

  add(name: string, parameters: readonly string[], typed: string): void {
    const isName = (text: string): boolean =>
      variablePattern.test(text) && tokenize(text)[0].text === text && !constants.includes(text);
    if (!isName(name) || functions.has(name))
      throw new InputError(`"${name}" has a meaning already, or cannot be a name`);
    if (this.has(name)) throw new InputError(`${name} is defined twice`);
    const unfit = parameters.find((one, i) => !isName(one) || this.has(one) || parameters.indexOf(one) < i);
    if (unfit !== undefined) throw new InputError(`"${unfit}" cannot name a parameter here`);
    const text = this.expand(typed);
    const body = written(parseExpression(text, parameters));
    refuseTwoReadings(text, parameters);
    this.known.set(name, { parameters, body });
  }

  /** The text with each defined name replaced by what it stands for. */
  expand(text: string): string {
    let [result, done] = ['', 0];
    for (const { 0: name, index } of text.matchAll(names)) {
      const definition = this.known.get(name);
      if (!definition || index < done) continue;
      let end = index + name.length;
      let values: string[] = [];
      if (definition.parameters.length > 0 && /^\s*\(/.test(text.slice(end))) {
        const opening = text.indexOf('(', end);
        end = closingBracket(text, opening) + 1;
        values = splitAtCommas(text.slice(opening + 1, end - 1)).map((value) => this.expand(value));
      }
      if (values.length !== definition.parameters.length || values.includes('')) {
        throw new InputError(`${name} is called as ${name}(${definition.parameters.join(', ')})`);
      }
      refuseBareArgument(text.slice(0, index), name, text.slice(end));
      result += `${text.slice(done, index)}(${applied(definition, values)})`;
      done = end;
      if (result.length > longest) throw new InputError(`written out, the formula passes ${longest} characters`);
    }
    return result + text.slice(done);
  }
}
