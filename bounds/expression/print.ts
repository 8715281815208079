import { type Expression, fold } from './expression.js';

interface Printed {
  readonly text: string;
  /** How tightly it binds: 1 a sum, 2 a product, 3 a power, 4 an atom. */
  readonly level: number;
}

const operators: Partial<Record<Expression['op'], [sign: string, level: number]>> = {
  add: [' + ', 1],
  sub: [' - ', 1],
  mul: ['*', 2],
  div: ['/', 2],
  pow: ['^', 3],
};

function within({ text, level }: Printed, least: number): string {
  return level < least ? `(${text})` : text;
}

function printNode(node: Expression, args: Printed[]): Printed {
  if (node.op === 'variable' || node.op === 'constant') return { text: node.name, level: 4 };
  if (node.op === 'guard') return args[1];
  if (node.op === 'neg') return { text: `-${within(args[0], 3)}`, level: 1 };
  if (node.op === 'number') {
    const text = node.value.toString();
    return { text, level: node.value.sign < 0 ? 1 : text.includes('/') ? 2 : 4 };
  }
  if (node.op === 'call') {
    const { name, order } = node.f;
    return { text: `${name}(${order === undefined ? '' : `${order}, `}${args[0].text})`, level: 4 };
  }
  const operator = operators[node.op];
  if (!operator) return { text: `${node.op}(${args.map(({ text }) => text).join(', ')})`, level: 4 };
  const [sign, level] = operator;
  return { text: within(args[0], level === 3 ? 4 : level) + sign + within(args[1], level + 1), level };
}

/** Text that parses to the same tree, guards aside. Past `most` characters it is cut, and ends in "…". */
export function print(root: Expression, most = 60): string {
  return fold<Printed>(root, (node, args) => {
    const { text, level } = printNode(node, args);
    return { text: text.length > most ? `${text.slice(0, most)}…` : text, level };
  }).text;
}
