import { type Expression, valueOf } from '../../bounds/expression/expression.js';
import { tapeOf } from '../../bounds/expression/tape.js';
import { workDone } from '../algebra/effort.js';

export const algebraPerStep = 400;
const stepsPerReport = 50;

/** The steps that one interval operation takes. Past a few thousand bits, its cost is no longer linear. */
export const costOfOperation = (bits: number): number => (bits / 100_000) * (1 + bits / 8192);

const counted = new WeakMap<Expression, number>();

/** The operations that one value takes. A vast whole power takes products on long exponents for each of its bits. */
export function operationsIn(expression: Expression): number {
  const cost = (node: Expression): number => {
    if (node.op === 'call') return 40;
    const size = (node.op === 'pow' && valueOf(node.args[1])?.size) || 0;
    return size > 64 ? size * (4 + size / 256) : 1;
  };
  if (!counted.has(expression))
    counted.set(
      expression,
      tapeOf(expression).reduce((sum, { node }) => sum + cost(node), 0),
    );
  return counted.get(expression) as number;
}

/** The steps that the range of an expression over one box takes. */
export const costOfBox = (expression: Expression, bits: number): number => 1 + (operationsIn(expression) * bits) / 4000;

/** Counts work in steps, each about the cost of one small box, so that a result does not depend on the machine. */
export class Meter {
  /** How many points of the claim's domain have been tried. */
  tried = 0;
  private steps = 0;
  private readonly start = workDone();

  private reportAt = 0;

  /** `report` hears the count every few steps. */
  constructor(
    readonly mostBits: number,
    private readonly report?: (spent: number) => void,
  ) {}

  get spent(): number {
    return this.steps + (workDone() - this.start) / algebraPerStep;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (!this.report || this.spent < this.reportAt) return;
    this.reportAt = this.spent + stepsPerReport;
    this.report(this.spent);
  }
}
