// One evaluator for every kind of number: enclosures, Taylor series, complex discs and growth rates.
import { type Algebra, enclosureAlgebra } from '../algebras/algebra.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { DomainError, UndecidedError } from '../errors.js';
import { type Expression, fold, valueOf } from './expression.js';
import { print } from './print.js';

export interface Instruction {
  readonly node: Expression;
  /** Places of the arguments on the tape. */
  readonly args: readonly number[];
  readonly variables: readonly string[];
  /** For a part without variables, its enclosure at each precision used so far. */
  readonly known?: Map<number, Enclosure>;
  /** Whether it is the whole, or an argument of a part with variables. */
  isNeeded: boolean;
}

/** A root keeps its tape in a hidden field, which a copy does not take along. A WeakMap would slow the collector. */
const kept = Symbol('tape');

/** Equal for equal parts, given the places of their arguments. */
function keyOf(node: Expression, args: readonly number[]): unknown {
  if (node.op === 'number') return `${node.value.numerator}/${node.value.denominator}`;
  if (node.op === 'constant') return node.at;
  if (node.op === 'variable') return `variable ${node.name}`;
  return `${node.op === 'call' ? `${node.f.name} ${node.f.order}` : node.op} ${args[0]} ${args[1]}`;
}

function union(a: readonly string[] = [], b: readonly string[] = []): readonly string[] {
  if (a.length === 0) return b;
  return b.every((name) => a.includes(name)) ? a : [...new Set([...a, ...b])];
}

/** The distinct parts of an expression, each after its arguments. The last is the whole. */
export function tapeOf(root: Expression & { readonly [kept]?: Instruction[] }): readonly Instruction[] {
  const cached = root[kept];
  if (cached) return cached;
  const tape: Instruction[] = [];
  const places = new Map<unknown, number>();
  fold<number>(root, (node, args) => {
    const key = keyOf(node, args);
    let place = places.get(key);
    if (place !== undefined) return place;
    const variables = node.op === 'variable' ? [node.name] : union(tape[args[0]]?.variables, tape[args[1]]?.variables);
    const known = variables.length === 0 ? new Map<number, Enclosure>() : undefined;
    if (!known) for (const arg of args) tape[arg].isNeeded = true;
    places.set(key, (place = tape.push({ node, args, variables, known, isNeeded: false }) - 1));
    return place;
  });
  tape[tape.length - 1].isNeeded = true;
  Object.defineProperty(root, kept, { value: tape });
  return tape;
}

export function variablesOf(root: Expression): readonly string[] {
  const tape = tapeOf(root);
  return tape[tape.length - 1].variables;
}

function operate<T>(algebra: Algebra<T>, node: Expression, a: T, b: T, bits: number): T {
  switch (node.op) {
    case 'number':
      return algebra.lift(Enclosure.of(node.value, bits));
    case 'constant':
      return algebra.lift(node.at(bits));
    case 'variable':
      throw new RangeError(`${node.name} has no value`);
    case 'guard':
      return algebra.guard(a, b, node.requirement);
    case 'call':
      return algebra.call(node.f, a);
    case 'pow': {
      const exponent = valueOf(node.args[1]);
      return exponent ? algebra.power(a, exponent) : algebra.pow(a, b);
    }
    default:
      return algebra[node.op](a, b);
  }
}

function placed(error: unknown, node: Expression): unknown {
  if (!(error instanceof DomainError || error instanceof UndecidedError) || node.op === 'guard') return error;
  error.message += ` in ${print(node)}`;
  return error;
}

/** Parts without variables are enclosed once for each precision. */
export function evaluateIn<T>(root: Expression, algebra: Algebra<T>, point: ReadonlyMap<string, T>, bits: number): T {
  const tape = tapeOf(root);
  const values: T[] = [];
  for (const { node, args, known, isNeeded } of tape) {
    try {
      if (!known) {
        const given = node.op === 'variable' ? point.get(node.name) : undefined;
        values.push(given ?? operate(algebra, node, values[args[0]], values[args[1]], bits));
        continue;
      }
      let constant = known.get(bits);
      if (!constant) {
        const [a, b] = args.map((arg) => tape[arg].known?.get(bits) as Enclosure);
        known.set(bits, (constant = operate(enclosureAlgebra, node, a, b, bits)));
      }
      values.push((isNeeded ? algebra.lift(constant) : undefined) as T);
    } catch (error) {
      throw placed(error, node);
    }
  }
  return values[values.length - 1];
}

export function enclose(root: Expression, bits: number, point: ReadonlyMap<string, Enclosure> = new Map()): Enclosure {
  return evaluateIn(root, enclosureAlgebra, point, bits);
}
