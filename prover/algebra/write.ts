// From a normal form back to an expression. Common factors are taken out as in Horner's rule, since a variable
// that occurs less often gives a tighter range.
import {
  type Expression,
  abs,
  add,
  call,
  div,
  exp,
  log,
  mul,
  neg,
  number,
  pow,
  sub,
  variable,
  pi,
} from '../../bounds/expression/expression.js';
import { TooLarge } from './effort.js';
import * as P from './polynomial.js';

const mostTerms = 300;

function writeBase({ kind, name, args, f }: P.Base): Expression {
  if (kind === 'variable' || kind === 'pi') return kind === 'pi' ? pi : variable(name);
  const [a, b] = args.map(write);
  if (f) return call(f, a);
  if (kind === 'pow') return pow(a, b);
  return kind === 'abs' ? abs(a) : kind === 'exp' ? exp(a) : kind === 'log' ? log(a) : a;
}

/** factor · Π powers. The exponentials are joined into one, which has a tighter range than their product. */
function timesPowers(factor: Expression | undefined, powers: P.Powers): Expression {
  const raised = ([base, e]: P.Powers[number]): Expression =>
    e.abs().equals(1) ? writeBase(base) : pow(writeBase(base), e.abs());
  const plain = powers.filter(([base]) => base.kind !== 'exp');
  const exponent = P.plus(
    ...powers.filter(([base]) => base.kind === 'exp').map(([base, e]) => P.scaled(base.args[0], e)),
  );
  const above = [
    ...(factor ? [factor] : []),
    ...plain.filter(([, e]) => e.sign > 0).map(raised),
    ...(exponent.size > 0 ? [exp(write(exponent))] : []),
  ];
  const numerator = above.length > 0 ? above.reduce((a, b) => mul(a, b)) : number(1);
  return plain
    .filter(([, e]) => e.sign < 0)
    .map(raised)
    .reduce((a, b) => div(a, b), numerator);
}

export function writeTerm({ coefficient, powers }: P.Term): Expression {
  const size = timesPowers(coefficient.abs().equals(1) ? undefined : number(coefficient.abs()), powers);
  return coefficient.sign < 0 ? neg(size) : size;
}

/** The exponentials of a term that depend on a variable. */
export function growingPart({ powers }: P.Term): P.Powers {
  return powers.filter(([base]) => base.kind === 'exp' && base.variables.length > 0);
}

/** The factor that the most terms share, if two do: a whole exponential part, or else the least power of one base. */
function sharedFactor(terms: readonly P.Term[]): { factor: P.Powers; sharing: P.Term[] } | undefined {
  const groups = new Map<string, { factor: P.Powers; sharing: P.Term[] }>();
  for (const term of terms) {
    const varying = term.powers.filter(([base]) => base.variables.length > 0);
    for (const factor of growingPart(term).length > 0 ? [growingPart(term)] : varying.map((power) => [power])) {
      const [[base, e]] = factor;
      const key = base.kind === 'exp' ? P.keyOfPowers(factor) : `${base.id} ${e.sign}`;
      const group = groups.get(key) ?? { factor, sharing: [] };
      if (e.abs().compare(group.factor[0][1].abs()) < 0) group.factor = factor;
      group.sharing.push(term);
      groups.set(key, group);
    }
  }
  const [best] = [...groups.values()].sort((a, b) => b.sharing.length - a.sharing.length);
  return best?.sharing.length > 1 ? best : undefined;
}

function writeTerms(terms: readonly P.Term[]): Expression {
  const shared = sharedFactor(terms);
  if (!shared) {
    const [first, ...rest] = terms.toSorted((a, b) => b.coefficient.sign - a.coefficient.sign);
    return rest.reduce(
      (sum, { coefficient, powers }) =>
        (coefficient.sign < 0 ? sub : add)(sum, writeTerm({ coefficient: coefficient.abs(), powers })),
      writeTerm(first),
    );
  }
  const { factor, sharing } = shared;
  const inverse = factor.map(([base, e]) => [base, e.neg()] as const);
  const inner = sharing.map(({ coefficient, powers }) => ({ coefficient, powers: P.mergePowers(powers, inverse) }));
  const others = terms.filter((term) => !sharing.includes(term));
  const product = timesPowers(writeTerms(inner), factor);
  return others.length > 0 ? add(writeTerms(others), product) : product;
}

export function write(p: P.Polynomial): Expression {
  if (p.size > mostTerms) throw new TooLarge();
  return p.size === 0 ? number(0) : writeTerms([...p.values()]);
}
