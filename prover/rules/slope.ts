import type { Expression } from '../../bounds/expression/expression.js';
import type { Polynomial } from '../algebra/polynomial.js';
import type { Derivation } from '../goals/derivation.js';

/** The derivative of an expression, which is first shown to be smooth. */
export function slopeOf(derivation: Derivation, expression: Expression, variable: string): Polynomial {
  derivation.define(expression, variable);
  return derivation.context.algebra.derivative(derivation.context.normal(expression), variable);
}
