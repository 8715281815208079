// Gathers the linear terms of each sum. On an interval or a disc, x − x/2 spreads three times as far as x/2 does.
import {
  type Expression,
  add,
  apply,
  fold,
  mul,
  neg,
  number,
  valueOf,
  variable,
  withArguments,
} from '../expression/expression.js';

/** offset + slope·t + rest, where the offset and the slope are constants. */
interface Sum {
  readonly offset?: Expression;
  readonly slope?: Expression;
  readonly rest?: Expression;
}

function plus(a?: Expression, b?: Expression): Expression | undefined {
  if (!a || !b) return a ?? b;
  if (valueOf(a)?.sign === 0 || valueOf(b)?.sign === 0) return valueOf(a)?.sign === 0 ? b : a;
  return b.op === 'neg' ? apply('sub', a, b.args[0]) : add(a, b);
}

function eachPart({ offset, slope, rest }: Sum, change: (part: Expression) => Expression): Sum {
  return { offset: offset && change(offset), slope: slope && change(slope), rest: rest && change(rest) };
}

/** The same function of its one variable, with the same domain: only exact zeros are dropped. */
export function gatherLinearTerms(f: Expression, name: string): Expression {
  const t = variable(name);
  const whole = ({ offset, slope, rest }: Sum): Expression => {
    const exact = slope && valueOf(slope);
    const line =
      !slope || exact?.sign === 0 ? undefined : exact?.abs().equals(1) ? (exact.sign > 0 ? t : neg(t)) : mul(slope, t);
    return plus(plus(offset, line), rest) ?? number(0);
  };
  const isConstant = (sum: Sum): boolean => !sum.slope && !sum.rest;
  const gathered = fold<Sum>(f, (node, args) => {
    const [a, b] = args;
    if (node.op === 'variable') return { slope: number(1) };
    if (args.every(isConstant)) return { offset: node };
    if (node.op === 'neg') return eachPart(a, neg);
    if (node.op === 'add' || node.op === 'sub') {
      const added = node.op === 'add' ? b : eachPart(b, neg);
      return {
        offset: plus(a.offset, added.offset),
        slope: plus(a.slope, added.slope),
        rest: plus(a.rest, added.rest),
      };
    }
    const { op } = node;
    if ((op === 'mul' || op === 'div') && isConstant(b) && !a.rest)
      return eachPart(a, (part) => apply(op, part, whole(b)));
    if (op === 'mul' && isConstant(a) && !b.rest) return eachPart(b, (part) => mul(whole(a), part));
    return { rest: withArguments(node, args.map(whole)) };
  });
  return whole(gathered);
}
