import type Fraction from 'fraction.js';

export interface Term {
  readonly id: number;
  /** "number", "variable", "pi", "guard" (args[1], where args[0] ≥ 0), a primitive, or an operation of the syntax. */
  readonly op: string;
  readonly args: readonly Term[];
  readonly value?: Fraction;
  /** For a variable, its own name. */
  readonly variables: readonly string[];
}

export type Operand = Term | bigint | number;

export type Build = (op: string, ...operands: Operand[]) => Term;
