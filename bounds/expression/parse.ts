// mathjs supplies the grammar and nothing else. It sees a placeholder for each number and name, so it neither
// rounds a literal nor reads a name as one of its keywords; and only the nodes listed here are accepted.
import type { ArrayNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { InputError } from '../errors.js';
import { limits } from '../limits.js';
import { unknownName } from '../names.js';
import { parseTree } from './mathjs.js';
import { type ClaimSyntax, type Syntax, constants, declaredAs, functions, isFunction } from './syntax.js';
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
  const isValue = (name: string): boolean =>
    name.length === 1 || name === 'pi' || name === 'eulerGamma' || declaredAs(name, declared) !== undefined;
  const isCall = (text: string): boolean => isFunction(text, declared) || (/^[\p{L}_]/u.test(text) && !isValue(text));
  const tokens = withProducts(source, typed, isCall);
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
    throw errorAt(source, column, `unknown name "${text}": ${known}`);
  }

  function call({ fn, args }: FunctionNode, variables: readonly string[], depth: number): Syntax {
    const { text: name, column } = tokenOf(fn);
    const parameters = functions.get(name);
    if (!parameters) throw errorAt(source, column, unknownName('function', name, [...functions.keys()]).message);
    if (variables.includes(name))
      throw errorAt(source, column, `${name} is a variable and a function; for a product, write "*"`);
    const misuse = (): InputError => errorAt(source, column, `${name} is called as ${name}(${parameters.join(', ')})`);
    const least = parameters.filter((parameter) => !/\?$|^…$/.test(parameter)).length;
    if (args.length < least || args.length > (parameters.includes('…') ? limits.depth : parameters.length))
      throw misuse();
    let inner = variables;
    if (name === 'integral') {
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
    return { kind: 'call', name, args: args.map(argument) };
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

export function parseClaim(source: string, variables: readonly string[]): ClaimSyntax {
  const tokens = tokenize(source);
  const [relation, another] = tokens.filter(isRelation);
  if (!relation) throw new InputError('a claim compares two expressions with <, <=, > or >=');
  if (another)
    throw errorAt(source, another.column, 'a claim has one comparison; prove each link of a chain by itself');
  const at = tokens.indexOf(relation);
  const left = parseTokens(source, tokens.slice(0, at), relation.column, variables);
  const right = parseTokens(source, tokens.slice(at + 1), source.length + 1, variables);
  const [larger, smaller] = relation.text[0] === '>' ? [left, right] : [right, left];
  return { larger, smaller, strict: relation.text.length === 1 };
}
