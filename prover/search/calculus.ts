// Exact derivatives and identities of typed expressions, for checks that go on to prove claims about them.
import { OutOfReachError } from '../../bounds/errors.js';
import type { Expression } from '../../bounds/expression/expression.js';
import { lower } from '../../bounds/expression/lower.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { print } from '../../bounds/expression/print.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { isZero } from '../algebra/factors.js';
import { minus } from '../algebra/polynomial.js';
import { write } from '../algebra/write.js';
import { Context } from '../goals/context.js';
import { readDomain } from '../claims/domain.js';
import { parseRange } from '../claims/ranges.js';
import { leastBits } from '../goals/doubles.js';

/** Works over real ranges with exact ends, on which the expressions are evidently defined. */
export class Calculus {
  private readonly context: Context;

  constructor(ranges: readonly string[]) {
    const { box, stretches } = readDomain(ranges.map((range) => parseRange(range)));
    if (stretches.size > 0) throw new RangeError('the ends of the ranges must be exact');
    this.context = new Context(box, [], leastBits);
  }

  private read(text: string, smoothIn?: string): Expression {
    const expression = lower(parseExpression(text, [...this.context.box.keys()]));
    const { obligation } = this.context.survey(expression, smoothIn);
    if (obligation)
      throw new OutOfReachError(`${print(obligation.part)} is not evidently ${smoothIn ? 'smooth' : 'defined'}`);
    return expression;
  }

  derivative(text: string, variable: string): string {
    const { context } = this;
    const slope = unlessTooLarge(() =>
      write(context.algebra.derivative(context.normal(this.read(text, variable)), variable)),
    );
    if (!slope) throw new OutOfReachError('the derivative is too large to work with');
    return print(slope, Infinity);
  }

  /** True only if the two are equal everywhere on the ranges. */
  equal(a: string, b: string): boolean {
    const [left, right] = [this.read(a), this.read(b)];
    return unlessTooLarge(() => isZero(minus(this.context.normal(left), this.context.normal(right)))) ?? false;
  }
}
