// A claim typeset from its syntax tree, so that the reader sees what was read and not what was typed.
import { asComparison, parseChain, parseExpression } from '../../../bounds/expression/parse.js';
import { written } from '../../../bounds/expression/reading.js';
import type { Syntax } from '../../../bounds/expression/syntax.js';
import { tokenize } from '../../../bounds/expression/tokens.js';
import type { VariableRange } from '../../../prover/certificate.js';
import { infiniteSign } from '../../../prover/claims/ranges.js';
import { formula } from '../../markup/formula.js';
import { type Content, markup } from '../../markup/html.js';

const levels = new Map(
  Object.entries({ '+': 1, '-': 1, neg: 1, sum: 1, product: 1, integral: 1, '*': 2, '/': 3, '^': 3 }),
);
const atom = 4;
const signs = new Map(Object.entries({ pi: '\\pi', inf: '\\infty', sum: '\\sum', product: '\\prod' }));

/** Some fonts widen a bracket that may stretch, so only those around something tall do. */
const bracketed = (tex: string): string =>
  /\\(frac|int|sum|prod|binom)/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;

/** A letter is set in italics and a longer name upright, so that ab cannot pass for a product. */
function word(name: string): string {
  const [, stem, index] = /^([^_]+)_([^_]+)$/.exec(name) ?? [];
  if (index) return `${word(stem)}_{${word(index)}}`;
  return /^([a-zα-ω]|\d+)$/iu.test(name) ? name : `\\text{${name.replaceAll('_', '\\_')}}`;
}

function levelOf(syntax: Syntax): number {
  if (syntax.kind === 'number') return /e/i.test(written(syntax)) ? 2 : atom;
  return (syntax.kind === 'call' && levels.get(syntax.name)) || atom;
}

const operand = (syntax: Syntax, least: number): string =>
  levelOf(syntax) < least ? bracketed(texOf(syntax)) : texOf(syntax);

/** Set as it is typed, 1e-9 would read as e − 9. */
function numberTex(text: string): string {
  const [digits, exponent] = text.split(/e\+?/i);
  return exponent === undefined ? digits : `${digits === '1' ? '' : `${digits} \\cdot `}10^{${exponent}}`;
}

/** A function with no notation of its own is written by its name. */
function texOf(syntax: Syntax): string {
  if (syntax.kind === 'variable') return word(syntax.name);
  if (syntax.kind === 'number') return numberTex(written(syntax));
  const { name, args } = syntax;
  const [a, b] = args;
  const part = (i: number): string => texOf(args[i]);
  switch (name) {
    case '+':
    case '-':
      return `${part(0)} ${name} ${operand(b, 2)}`;
    case '*':
      return `${operand(a, 2)} \\cdot ${operand(b, 2)}`;
    case '/':
      return `\\frac{${part(0)}}{${part(1)}}`;
    case '^':
      return `{${operand(a, atom)}}^{${part(1)}}`;
    case 'neg':
      return `-${operand(a, 2)}`;
    case 'sqrt':
      return `\\sqrt{${part(0)}}`;
    case 'abs':
      return `\\left|${part(0)}\\right|`;
    case 'floor':
    case 'ceil':
      return `\\left\\l${name} ${part(0)} \\right\\r${name}`;
    case 'binomial':
      return `\\binom{${part(0)}}{${part(1)}}`;
    case 'list':
      return `\\left[${args.map(texOf).join(', ')}\\right]`;
    case 'integral':
      return `\\int_{${part(2)}}^{${part(3)}} ${operand(a, 2)} \\,\\mathrm{d}${part(1)}`;
    case 'sum':
    case 'product':
      return `${signs.get(name)}_{${part(1)} = ${part(2)}}^{${part(3)}} ${operand(a, 2)}`;
    default:
      if (args.length === 0) return signs.get(name) ?? `\\mathrm{${name}}`;
      return word(name) + bracketed(args.map(texOf).join(', '));
  }
}

function comparisonTex(source: string, variables: readonly string[]): string {
  const { text, sign: equality } = asComparison(source);
  const rises = tokenize(text).some((token) => token.text[0] === '<');
  const parts = parseChain(text, variables).map(({ larger, smaller, strict }, i) => {
    const [left, right] = rises ? [smaller, larger] : [larger, smaller];
    const order = rises ? (strict ? '<' : '\\le') : strict ? '>' : '\\ge';
    const sign = equality ? { '==': '=', '!=': '\\ne' }[equality] : order;
    return `${i === 0 ? texOf(left) : ''} ${sign} ${texOf(right)}`;
  });
  return parts.join('');
}

function rangeTex({ name, lo, hi, integer }: VariableRange): string {
  const endTex = (end: string): string =>
    ['-\\infty', '', '\\infty'][infiniteSign(end) + 1] || texOf(parseExpression(end));
  const [variable, from, to] = [word(name), endTex(lo), endTex(hi)];
  if (from === to) return `${variable} = ${from}`;
  const interval = `{${infiniteSign(lo) ? '(' : '['}{${from}}, {${to}}${infiniteSign(hi) ? ')' : ']'}}`;
  return `${variable} \\in ${interval}${integer ? ' \\cap \\mathbb{Z}' : ''}`;
}

/** The claim, and under it the ranges and conditions. */
export function typeset(claim: string, variables: readonly VariableRange[], given: readonly string[] = []): Content {
  const names = variables.map(({ name }) => name);
  const lead = (words: string, parts: string[]): string[] =>
    parts.map((part, i) => (i === 0 ? `\\text{${words} }` : '') + part + (i < parts.length - 1 ? ',' : ''));
  const domain = [
    ...lead('for', variables.map(rangeTex)),
    ...lead(
      'given',
      given.map((condition) => comparisonTex(condition, names)),
    ),
  ];
  return markup`<div class="typeset" tabindex="0">${formula(comparisonTex(claim, names))}${domain.length > 0 && formula(domain.join(' \\quad '))}</div>`;
}
