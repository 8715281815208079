// Taylor models on the cube [−1, 1]^d: a function is within `error` of some polynomial with these coefficients.
// Each error bound below is the size of what truncation dropped, where a term of degree n is at most its coefficient.
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus } from '../arithmetic/measures.js';
import { UndecidedError } from '../errors.js';
import { type Algebra, smooth } from './algebra.js';
import { coefficientsOf, rangeOf } from './analytic.js';
import { type Monomials, type Series, taylorAlgebra } from './taylor.js';

export interface TaylorModel {
  readonly series: Series;
  readonly error: Enclosure;
  /** For each degree, the sum of the magnitudes of its coefficients. */
  readonly norms: readonly Enclosure[];
}

export function taylorModel({ degrees }: Monomials, series: Series, error: Enclosure): TaylorModel {
  const norms: Enclosure[] = [];
  series.forEach((x, i) => x && (norms[degrees[i]] = norms[degrees[i]]?.add(x.abs()) ?? x.abs()));
  return { series, error, norms };
}

/** The values that a model takes. */
export function rangeOfModel({ series, error, norms }: TaylorModel): Enclosure {
  return plusOrMinus(norms.reduce((sum, x, n) => (n > 0 ? sum.add(x) : sum), error)).add(series[0] as Enclosure);
}

export function modelAlgebra(table: Monomials, bits: number): Algebra<TaylorModel> {
  const plain = taylorAlgebra(table);
  const order = table.degrees[table.degrees.length - 1];
  const zero = Enclosure.of(0, bits);
  const model = (series: Series, error = zero): TaylorModel => taylorModel(table, series, error);
  const total = ({ norms }: TaylorModel, from = 0): Enclosure =>
    norms.reduce((sum, x, n) => (n >= from ? sum.add(x) : sum), zero);

  /** The terms of a·b that lie past the order. */
  function dropped(a: TaylorModel, b: TaylorModel): Enclosure {
    let [sum, partners] = [zero, zero];
    for (let n = 1; n < a.norms.length; n++) {
      // The terms of b that meet degree n of a past the order.
      if (b.norms[order + 1 - n]) partners = partners.add(b.norms[order + 1 - n]);
      if (a.norms[n]) sum = sum.add(a.norms[n].mul(partners));
    }
    return sum;
  }

  function leastMagnitude(a: TaylorModel): Enclosure {
    const values = rangeOfModel(a);
    if (values.containsZero()) throw new UndecidedError('a singularity may be near');
    return values.abs();
  }

  function mul(a: TaylorModel, b: TaylorModel): TaylorModel {
    const error = dropped(a, b).add(total(a).add(a.error).mul(b.error)).add(total(b).mul(a.error));
    return model(plain.mul(a.series, b.series), error);
  }

  return smooth<TaylorModel>({
    lift: (value) => model([value]),
    range: rangeOfModel,
    neg: (a) => ({ ...a, series: plain.neg(a.series) }),
    add: (a, b) => model(plain.add(a.series, b.series), a.error.add(b.error)),
    mul,
    call(f, a) {
      // Taylor's formula about the constant term, by Horner's rule, with Lagrange's remainder over the whole range.
      const [centre, ...rest] = a.series as [Enclosure, ...Series];
      const offset = model([zero, ...rest], a.error);
      const values = rangeOfModel(a);
      if (f.domain) rangeOf(f, values);
      const last = f.slopes(values, order + 1)[order].div(order + 1);
      const sum = coefficientsOf(f, centre, order).reduceRight(
        (inner, coefficient) => {
          const { series, error } = mul(inner, offset);
          return model([coefficient, ...series.slice(1)], error);
        },
        model([zero]),
      );
      const reach = total(offset).add(a.error);
      return { ...sum, error: sum.error.add(last.abs().mul(reach.pow(order + 1))) };
    },
    div(a, b) {
      // a/b − q = (a − q·b)/b.
      const [size, q] = [leastMagnitude(b), model(plain.div(a.series, b.series))];
      return { ...q, error: dropped(q, b).add(a.error).add(total(q).mul(b.error)).div(size) };
    },
    exp(a) {
      // Along a ray from the centre E′ − p′E is made of dropped terms, and e^p changes by a factor of at most e^Σ|pₙ|.
      const e = model(plain.exp(a.series));
      const own = dropped(a, e).mul(total(a, 1).exp());
      return { ...e, error: a.error.isZero() ? own : own.add(a.error.exp().sub(1).mul(total(e).add(own))) };
    },
    log(a) {
      // Along a ray from the centre p·L′ − p′ is made of dropped terms.
      const [size, l] = [leastMagnitude(a), model(plain.log(a.series))];
      return { ...l, error: dropped(l, a).add(a.error).div(size) };
    },
  });
}
