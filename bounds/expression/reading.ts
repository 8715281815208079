// A formula as it was read, with every product, name and doubtful grouping spelled out.
import { parseClaim, parseExpression } from './parse.js';
import type { Syntax } from './syntax.js';
import { plainNumber, tokenize } from './tokens.js';

/** How tightly each operator binds. Anything else is an atom. */
const levels = new Map(Object.entries({ '+': 1, '-': 1, '*': 2, '/': 2, neg: 2, '^': 3 }));
const atom = 4;

const levelOf = (syntax: Syntax): number => (syntax.kind === 'call' && levels.get(syntax.name)) || atom;

function operand(syntax: Syntax, least: number, isFirst = false): string {
  const text = written(syntax);
  return levelOf(syntax) < least || (!isFirst && text.startsWith('-')) ? `(${text})` : text;
}

function written(syntax: Syntax): string {
  if (syntax.kind !== 'call') return syntax.kind === 'number' ? plainNumber(syntax.text) : syntax.name;
  const { name, args } = syntax;
  const [a, b] = args;
  const level = levelOf(syntax);
  if (name === 'list') return `[${args.map(written).join(', ')}]`;
  if (level === atom) return args.length === 0 ? name : `${name}(${args.map(written).join(', ')})`;
  // −x² is plain enough, but a spreadsheet makes 4 of −2².
  if (name === 'neg') return `-${operand(a, a.kind === 'call' && a.args[0]?.kind === 'number' ? atom : 3)}`;
  return operand(a, name === '^' ? atom : level, true) + (level === 1 ? ` ${name} ` : name) + operand(b, level + 1);
}

function unlessTyped(source: string, reading: string): string | undefined {
  return reading.replaceAll(' ', '') === source.replace(/\s/g, '') ? undefined : reading;
}

/** Undefined if it differs from the text by spaces at most. */
export function expressionReading(source: string, variables: readonly string[] = []): string | undefined {
  return unlessTyped(source, written(parseExpression(source, variables)));
}

interface NamedRange {
  readonly name: string;
  readonly lo: string;
  readonly hi: string;
}

export interface ClaimReading {
  /** The claim as it was read, if that differs from how it was typed. */
  readonly readAs?: string;
  /** Each range that was read otherwise than it was typed, as in "x = 0..2*pi". */
  readonly rangesReadAs?: string[];
}

export function claimReading(claim: string, ranges: readonly NamedRange[]): ClaimReading {
  const names = ranges.map(({ name }) => name);
  const { larger, smaller } = parseClaim(claim, names);
  const relation = tokenize(claim).find(({ text }) => /^[<>]/.test(text))?.text ?? '';
  const sides = relation.startsWith('>') ? [larger, smaller] : [smaller, larger];
  const readAs = unlessTyped(claim, sides.map(written).join(` ${relation} `));
  const rangesReadAs = ranges.flatMap(({ name, lo, hi }) => {
    const [from, to] = [lo, hi].map((end) => expressionReading(end));
    return (from ?? to) ? `${name} = ${from ?? lo}..${to ?? hi}` : [];
  });
  return { ...(readAs && { readAs }), ...(rangesReadAs.length > 0 && { rangesReadAs }) };
}
