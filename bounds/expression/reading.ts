// A formula as it was read, with every product, name and doubtful grouping spelled out.
import { asComparison, parseChain, parseExpression } from './parse.js';
import type { ClaimSyntax, Syntax } from './syntax.js';
import { plainNumber, tokenize } from './tokens.js';

/** How tightly each operator binds. Anything else is an atom. */
const levels = new Map(Object.entries({ '+': 1, '-': 1, '*': 2, '/': 2, neg: 2, '^': 3 }));
const atom = 4;

const levelOf = (syntax: Syntax): number => (syntax.kind === 'call' && levels.get(syntax.name)) || atom;

function operand(syntax: Syntax, least: number, isFirst = false): string {
  const text = written(syntax);
  return levelOf(syntax) < least || (!isFirst && text.startsWith('-')) ? `(${text})` : text;
}

export function written(syntax: Syntax): string {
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
export function expressionReading(
  source: string,
  variables: readonly string[] = [],
  syntax = parseExpression(source, variables),
): string | undefined {
  return unlessTyped(source, written(syntax));
}

interface NamedRange {
  readonly name: string;
  readonly lo: string;
  readonly hi: string;
}

export interface ClaimReading {
  /** The claim as it was read, if that differs from how it was typed. */
  readonly readAs?: string;
  /** Each range or condition that was read otherwise than it was typed, as in "x = 0..2*pi". */
  readonly rangesReadAs?: string[];
}

function chainReading(source: string, names: readonly string[], links?: readonly ClaimSyntax[]): string | undefined {
  const { text, sign } = asComparison(source);
  const rises = tokenize(text).some((token) => token.text[0] === '<');
  const parts = (links ?? parseChain(text, names)).flatMap(({ larger, smaller, strict }, i) => {
    const [left, right] = rises ? [smaller, larger] : [larger, smaller];
    return [...(i === 0 ? [written(left)] : []), sign ?? (rises ? '<' : '>') + (strict ? '' : '='), written(right)];
  });
  return unlessTyped(source, parts.join(' '));
}

/** `links` is the claim, if it has been parsed already. */
export function claimReading(
  claim: string,
  ranges: readonly NamedRange[],
  conditions: readonly string[] = [],
  links?: readonly ClaimSyntax[],
): ClaimReading {
  const names = ranges.map(({ name }) => name);
  const readAs = chainReading(claim, names, links);
  const rangesReadAs = ranges.flatMap(({ name, lo, hi }) => {
    const [from, to] = [lo, hi].map((end) => expressionReading(end));
    return (from ?? to) ? `${name} = ${from ?? lo}..${to ?? hi}` : [];
  });
  rangesReadAs.push(...conditions.flatMap((condition) => chainReading(condition, names) ?? []));
  return { ...(readAs && { readAs }), ...(rangesReadAs.length > 0 && { rangesReadAs }) };
}
