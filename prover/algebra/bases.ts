// The bases of one normal form, each made once, with what is known of it over the box.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import type { Primitive } from '../../bounds/expression/expression.js';
import { type Base, type BaseKind, type Polynomial, keyOf, numericContent, scaled, variablesIn } from './polynomial.js';
import * as S from './signs.js';

export class Bases {
  private readonly made = new Map<string, Base>();
  /** Proved signs, by the key of a polynomial without its numeric content. */
  private readonly proved = new Map<string, S.Signs>();

  constructor(
    private readonly valueOfVariable: (name: string) => S.Known,
    private readonly bits: number,
  ) {}

  assume(p: Polynomial, signs: S.Signs): void {
    if (p.size === 0) return;
    const scale = numericContent(p).pow(-1);
    for (const [by, allowed] of [[scale, signs] as const, [scale.neg(), S.opposite(signs)] as const]) {
      const key = keyOf(scaled(p, by));
      this.proved.set(key, allowed & (this.proved.get(key) ?? S.anySign));
    }
  }

  provedSigns(p: Polynomial): S.Signs {
    if (p.size === 0) return S.nought;
    return (this.proved.size > 0 && this.proved.get(keyOf(scaled(p, numericContent(p).pow(-1))))) || S.anySign;
  }

  valueOf(p: Polynomial): S.Known {
    let total = this.number(Rational.zero);
    for (const { coefficient, powers } of p.values()) {
      const term = powers.reduce(
        (value, [base, e]) => S.product(value, S.power(base.value, e)),
        this.number(coefficient),
      );
      total = S.sum(total, term);
    }
    return S.known(total.range, total.signs & this.provedSigns(p));
  }

  get(kind: BaseKind, args: readonly Polynomial[] = [], name = ''): Base {
    const key = `${kind} ${name} ${args.map(keyOf).join(',')}`;
    let base = this.made.get(key);
    if (!base) {
      const variables = kind === 'variable' ? [name] : [...new Set(args.flatMap(variablesIn))];
      base = { id: this.made.size, kind, name, args, variables, value: this.evaluate(kind, args, name) };
      this.made.set(key, base);
    }
    return base;
  }

  call(f: Primitive, argument: Polynomial, square?: Polynomial): Base {
    const key = `${f.name} ${f.order} ${keyOf(argument)}`;
    let base = this.made.get(key);
    if (!base) {
      const [variables, value] = [variablesIn(argument), S.called(f, this.valueOf(argument))];
      base = { id: this.made.size, kind: 'call', name: '', args: [argument], variables, value, f, square };
      this.made.set(key, base);
    }
    return base;
  }

  private number(value: Rational): S.Known {
    return S.known(Enclosure.of(value, this.bits));
  }

  private evaluate(kind: BaseKind, args: readonly Polynomial[], name: string): S.Known {
    if (kind === 'variable') return this.valueOfVariable(name);
    if (kind === 'pi') return S.known(Enclosure.pi(this.bits));
    const [a, b] = args.map((arg) => this.valueOf(arg));
    // The checker gives a power a range only where its form shows it to be a real power, so the same is done here.
    if (kind === 'pow')
      return S.only(a.signs, S.wanted(false)) && b.signs === S.positive
        ? S.realPower(a, b)
        : S.known(Enclosure.ofDouble([-Infinity, Infinity], this.bits));
    return kind === 'abs' ? S.magnitude(a) : kind === 'exp' ? S.exponential(a) : kind === 'log' ? S.log(a) : a;
  }
}
