// A text file of definitions and named claims. docs/reference/claims.md describes it.
import { DomainError, InputError, within } from '../../bounds/errors.js';
import { prove } from '../prove.js';
import { Definitions, splitAtCommas } from './definitions.js';

/** The version of this format. A file may state it, as "format 1". */
const claimFileFormat = 1;

export interface NamedClaim {
  readonly name: string;
  readonly line: number;
  /** The claim as the file has it. */
  readonly typed: string;
  /** This and the rest have the definitions written out. */
  readonly claim: string;
  readonly ranges: string[];
  readonly integers: string[];
  readonly given: string[];
  readonly expected: 'proved' | 'refuted';
}

interface Line {
  readonly line: number;
  text: string;
}

const clause = /^(for-int|for integers?|for|given|expect)\s+(.*)$/s;

const relation = /[<>=≤⩽≥⩾≠]|\\[lgn]eq?(slant)?(?![a-z])/u;

/** "x <= 1" above "y <= 1" is meant as two conditions, and joined it would be the chain x <= 1·y <= 1. */
function carryOn(before: Line, line: number, text: string): void {
  const endsValue = !/([-+*/^,([{<>=≤⩽≥⩾≠·×−]|\\([lgn]eq?(slant)?|cdot|times))$/u.test(before.text);
  const isJoined = /^[+*/^,)\]}]/.test(text) || text.search(relation) === 0;
  if (endsValue && !isJoined && relation.test(before.text) && relation.test(text))
    throw new InputError(
      `line ${line}: this looks like a comparison of its own; start it with "given" or "for", or end the line above with an operator`,
    );
  before.text += ` ${text}`;
}

/** Each entry is a line at the margin, and then its clauses. Any other indented line carries on the one before. */
function entriesOf(source: string): Line[][] {
  const entries: Line[][] = [];
  source.split('\n').forEach((whole, i) => {
    const text = whole.replace(/#.*/, '').trim();
    const entry = entries.at(-1);
    if (text === '') return;
    if (entry && clause.test(text) && !/^\w+\s*[:=]/.test(text)) entry.push({ line: i + 1, text });
    else if (entry && /^\s/.test(whole)) carryOn(entry[entry.length - 1], i + 1, text);
    else entries.push([{ line: i + 1, text }]);
  });
  return entries;
}

function readClaim(name: string, typed: string, [head, ...clauses]: Line[], definitions: Definitions): NamedClaim {
  const lists = { ranges: [] as string[], integers: [] as string[], given: [] as string[] };
  let expected: NamedClaim['expected'] = 'proved';
  for (const { line, text } of clauses) {
    within(`line ${line}`, () => {
      const [, word, rest] = clause.exec(text) as RegExpExecArray;
      if (word === 'expect') {
        if (!/^(true|false)$/.test(rest)) throw new InputError('write "expect false" or "expect true"');
        expected = rest === 'false' ? 'refuted' : 'proved';
        return;
      }
      const parts = splitAtCommas(rest);
      const declared =
        word === 'given'
          ? undefined
          : parts.map((part) => /^[\p{L}_][\p{L}_\d]*(?=\s*(=|in\b|∈))/u.exec(part)?.[0] ?? '');
      const clash = declared?.find((variable) => definitions.has(variable));
      if (clash) throw new InputError(`${clash} is defined above, so it cannot be a variable`);
      lists[word === 'given' ? 'given' : word === 'for' ? 'ranges' : 'integers'].push(
        ...parts.map((part) => definitions.expand(part)),
      );
    });
  }
  return within(`line ${head.line}`, () => {
    const claim = definitions.expand(typed);
    // One step of the prover finds the faults of the input, before any claim has taken its time.
    try {
      prove(claim, lists.ranges, { ...lists, budget: 1 });
    } catch (error) {
      if (!(error instanceof DomainError)) throw error;
    }
    return { name, line: head.line, typed, claim, ...lists, expected };
  });
}

export function readClaimFile(source: string): NamedClaim[] {
  const definitions = new Definitions();
  const claims = new Map<string, NamedClaim>();
  for (const entry of entriesOf(source)) {
    const [{ line, text }, stray] = entry;
    const [, name, typed] = /^([\p{L}\d][\p{L}\d ._()'-]*?)\s*:(?!=)(.*)$/su.exec(text) ?? [];
    if (name !== undefined) {
      const earlier = claims.get(name);
      if (earlier) throw new InputError(`line ${line}: the name "${name}" is also on line ${earlier.line}`);
      claims.set(name, readClaim(name, typed.trim(), entry, definitions));
      continue;
    }
    within(`line ${line}`, () => {
      const format = /^format (\d+)$/.exec(text)?.[1];
      if (Number(format) > claimFileFormat)
        throw new InputError(`this minsum reads up to format ${claimFileFormat}; update it`);
      const [, defined, parameters, body] =
        /^([\p{L}_][\p{L}_\d]*)\s*(?:\(([^()]*)\))?\s*:?=(?![=<>])(.*)$/su.exec(text) ?? [];
      if (defined) definitions.add(defined, parameters === undefined ? [] : splitAtCommas(parameters), body.trim());
      else if (!format) throw new InputError('expected a claim, as "name: x^2 >= 0", or a definition, as "f(x) = x^2"');
    });
    if (stray) throw new InputError(`line ${stray.line}: this belongs under a claim, and line ${line} is none`);
  }
  if (claims.size === 0)
    throw new InputError('the file has no claim; write one as "name: x^2 >= 0", with "for x = 0..1" below it');
  return [...claims.values()];
}
