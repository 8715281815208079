// mathjs supplies the grammar and nothing else. It sees a placeholder for each number and name, so it neither
// rounds a literal nor reads a name as one of its keywords; and only the nodes listed here are accepted.
import type { ArrayNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { InputError } from '../errors.js';
import { limits } from '../limits.js';
import { hintFor } from './notation/hints.js';
import { parseTree } from './mathjs.js';
import { plainTokens } from './notation/plain.js';
import { type ClaimSyntax, type Syntax, binders, constants, declaredAs, functions, isFunction } from './syntax.js';
import { type Token, errorAt, tokenize, withProducts } from './tokens.js';

const tooDeep = (): InputError =>
  new InputError(`the expression is deeper than the limit of ${limits.depth} operations`);

function grammarTree(source: string, tokens: readonly Token[], end: number): MathNode {
  if (tokens.length === 0) throw errorAt(source, end, 'an expression is missing');
  const words = tokens.map(({ kind, text }, i) => (kind === 'sign' ? text : `t${i}`));
  try {
    return parseTree(words.join(' '));
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    let offset = (error as { char?: number }).char ?? Infinity;
    const token = tokens.find((_, i) => (offset -= words[i].length + 1) < 0);
    const hint = token?.text === ',' ? ': write a number as 1000 or 1.5' : '';
    throw token
      ? errorAt(source, token.column, `unexpected "${token.text}"${hint}`)
      : errorAt(source, end, 'the expression stops short');
  }
}

function parseTokens(source: string, typed: readonly Token[], end: number, declared: readonly string[]): Syntax {
  // The end of a range or the place of a cut is mostly one number, and the grammar costs more than a whole box.
  if (typed.length === 1 && typed[0].kind === 'number') return { kind: 'number', text: typed[0].text };
  const isValue = (name: string): boolean =>
    name.length === 1 || name === 'pi' || name === 'eulerGamma' || declaredAs(name, declared) !== undefined;
  const isCall = (text: string): boolean => isFunction(text, declared) || (/^[\p{L}_]/u.test(text) && !isValue(text));
  const tokens = withProducts(source, plainTokens(source, typed, declared), isCall);
  const tokenOf = (node: SymbolNode): Token => tokens[Number(node.name.slice(1))];

  function leaf({ kind, text, column }: Token, variables: readonly string[]): Syntax {
    if (kind === 'number') return { kind, text };
    if (constants.includes(text)) return { kind: 'call', name: text, args: [] };
    const name = declaredAs(text, variables);
    if (name !== undefined) return { kind: 'variable', name };
    if (text === 'eulerGamma') return { kind: 'call', name: text, args: [] };
    if (functions.has(text))
      throw errorAt(source, column, `${text} is a function, and needs its arguments in brackets`);
    const known = variables.length > 0 ? `the variables are ${variables.join(', ')}` : 'no variable is declared';
    throw errorAt(source, column, `unknown name "${text}": ${known}${hintFor(text, false, variables)}`);
  }

  function call({ fn, args }: FunctionNode, variables: readonly string[], depth: number): Syntax {
    const { text: name, column } = tokenOf(fn);
    const parameters = functions.get(name);
    if (!parameters) throw errorAt(source, column, `unknown function "${name}"${hintFor(name, true, variables)}`);
    if (variables.includes(name))
      throw errorAt(source, column, `${name} is a variable and a function; for a product, write "*"`);
    const misuse = (): InputError => errorAt(source, column, `${name} is called as ${name}(${parameters.join(', ')})`);
    const least = parameters.filter((parameter) => !/\?$|^…$/.test(parameter)).length;
    if (args.length < least || args.length > (parameters.includes('…') ? limits.depth : parameters.length))
      throw misuse();
    let inner = variables;
    if (binders.includes(name)) {
      const bound = args[1].type === 'SymbolNode' ? tokenOf(args[1] as SymbolNode) : undefined;
      if (bound?.kind !== 'name' || constants.includes(bound.text)) throw misuse();
      inner = [...variables, bound.text];
    }
    const argument = (node: MathNode, i: number): Syntax => {
      if (!parameters[i]?.startsWith('[')) return convert(node, i < 2 ? inner : variables, depth + 1);
      if (node.type !== 'ArrayNode') throw misuse();
      return {
        kind: 'call',
        name: 'list',
        args: (node as ArrayNode).items.map((item) => convert(item, variables, depth + 1)),
      };
    };
    return { kind: 'call', name: name === 'pow' ? '^' : name, args: args.map(argument) };
  }

  function convert(node: MathNode, variables: readonly string[], depth: number): Syntax {
    if (depth > limits.depth) throw tooDeep();
    switch (node.type) {
      case 'SymbolNode':
        return leaf(tokenOf(node as SymbolNode), variables);
      case 'FunctionNode':
        return call(node as FunctionNode, variables, depth);
      case 'ParenthesisNode':
        return convert((node as ParenthesisNode).content, variables, depth);
      case 'OperatorNode': {
        const { op } = node as OperatorNode;
        const args = (node as OperatorNode).args.map((arg) => convert(arg, variables, depth + 1));
        if (args.length === 2) return { kind: 'call', name: op, args };
        return op === '-' ? { kind: 'call', name: 'neg', args } : args[0];
      }
      default: {
        const column = tokens.find(({ text }) => text === '[')?.column ?? end;
        throw errorAt(source, column, 'a list belongs only in bernoulliSumCdf; group with round brackets');
      }
    }
  }

  return convert(grammarTree(source, tokens, end), declared, 0);
}

const isRelation = ({ text }: Token): boolean => text[0] === '<' || text[0] === '>';

export function parseExpression(source: string, variables: readonly string[] = []): Syntax {
  const tokens = tokenize(source);
  const relation = tokens.find(isRelation);
  if (relation) throw errorAt(source, relation.column, 'a comparison is a claim to prove, not a value');
  return parseTokens(source, tokens, source.length + 1, variables);
}

/** The links of a chain such as a <= b < c. A plain claim is a chain of one link. */
export function parseChain(source: string, variables: readonly string[]): ClaimSyntax[] {
  const tokens = tokenize(source);
  const relations = tokens.filter(isRelation);
  if (relations.length === 0) throw new InputError('a claim compares two expressions with <, <=, > or >=');
  const turn = relations.find(({ text }) => text[0] !== relations[0].text[0]);
  if (turn) throw errorAt(source, turn.column, 'the comparisons of a chain must all point one way');
  const cuts = [-1, ...relations.map((relation) => tokens.indexOf(relation))];
  const sides = cuts.map((cut, i) =>
    parseTokens(source, tokens.slice(cut + 1, cuts[i + 1]), relations[i]?.column ?? source.length + 1, variables),
  );
  return relations.map(({ text }, i) => {
    const [larger, smaller] = text[0] === '>' ? [sides[i], sides[i + 1]] : [sides[i + 1], sides[i]];
    return { larger, smaller, strict: text.length === 1 };
  });
}

/** a == b and a != b, with the sign replaced by <= in its own columns, so that they parse as a claim does. */
export function asComparison(source: string): { text: string; sign?: '==' | '!=' } {
  const found = /!=|≠|\\neq?(?![a-z])|==|(?<![<>]|_\{\s*\p{L}+\s*)=(?![<>])/u.exec(source);
  if (!found) return { text: source };
  const [typed] = found;
  const text = source.slice(0, found.index) + '≤'.padEnd(typed.length) + source.slice(found.index + typed.length);
  if (/(?<!_\{\s*\p{L}+\s*)=|≠/u.test(text) || tokenize(text).filter(isRelation).length > 1)
    throw errorAt(source, found.index + 1, `"${typed}" cannot be part of a chain; give each condition by itself`);
  return { text, sign: typed[0] === '=' ? '==' : '!=' };
}

/** A side condition, as inequalities that all hold: a == b is a ≤ b and a ≥ b, and a != b is |b − a| > 0. */
export function parseCondition(source: string, variables: readonly string[]): ClaimSyntax[] {
  const { text, sign } = asComparison(source);
  if (!tokenize(text).some(isRelation))
    throw new InputError('a condition compares two expressions with <, <=, >, >=, == or !=');
  const links = parseChain(text, variables);
  const [{ larger, smaller }] = links;
  if (sign === '==') return [...links, { larger: smaller, smaller: larger, strict: false }];
  if (!sign) return links;
  const distance: Syntax = { kind: 'call', name: 'abs', args: [{ kind: 'call', name: '-', args: [larger, smaller] }] };
  return [{ larger: distance, smaller: { kind: 'number', text: '0' }, strict: true }];
}
