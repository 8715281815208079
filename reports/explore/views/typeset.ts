// A claim as TeX, from its syntax tree, so that the reader sees what was read and not what was typed.
import { parseChain } from '../../../bounds/expression/parse.js';
import { written } from '../../../bounds/expression/reading.js';
import type { Syntax } from '../../../bounds/expression/syntax.js';
import { tokenize } from '../../../bounds/expression/tokens.js';

const levels = new Map(
  Object.entries({ '+': 1, '-': 1, neg: 1, sum: 1, product: 1, integral: 1, '*': 2, '/': 3, '^': 3 }),
);
const atom = 4;
const signs = new Map(Object.entries({ pi: '\\pi', inf: '\\infty', sum: '\\sum', product: '\\prod' }));

const bracketed = (tex: string): string => `\\left(${tex}\\right)`;
const word = (name: string, font: string): string =>
  [...name].length === 1 ? name : `\\${font}{${name.replaceAll('_', '\\_')}}`;

function operand(syntax: Syntax, least: number): string {
  const level = (syntax.kind === 'call' && levels.get(syntax.name)) || atom;
  return level < least ? bracketed(texOf(syntax)) : texOf(syntax);
}

/** A function with no notation of its own is written by its name. */
function texOf(syntax: Syntax): string {
  if (syntax.kind === 'variable') return word(syntax.name, 'mathit');
  if (syntax.kind === 'number') return `\\mathrm{${written(syntax)}}`;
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
    case 'list':
      return `\\left[${args.map(texOf).join(', ')}\\right]`;
    case 'integral':
      return `\\int_{${part(2)}}^{${part(3)}} ${operand(a, 2)} \\,\\mathrm{d}${part(1)}`;
    case 'sum':
    case 'product':
      return `${signs.get(name)}_{${part(1)} = ${part(2)}}^{${part(3)}} ${operand(a, 2)}`;
    default:
      if (args.length === 0) return signs.get(name) ?? `\\mathrm{${name}}`;
      return word(name, 'mathrm') + bracketed(args.map(texOf).join(', '));
  }
}

export function claimTex(claim: string, variables: readonly string[]): string {
  const rises = tokenize(claim).some(({ text }) => text[0] === '<');
  const parts = parseChain(claim, variables).map(({ larger, smaller, strict }, i) => {
    const [left, right] = rises ? [smaller, larger] : [larger, smaller];
    const sign = rises ? (strict ? '<' : '\\le') : strict ? '>' : '\\ge';
    return `${i === 0 ? texOf(left) : ''} ${sign} ${texOf(right)}`;
  });
  return parts.join('');
}
