// What to say of an unknown name. A near spelling is offered only where it cannot be another function.
import { distance } from 'fastest-levenshtein';
import { functions } from '../syntax.js';

/** Functions that minsum lacks, written in those that it has. */
const formulas = new Map(
  Object.entries({
    'gamma Γ': 'Gamma(x)',
    'zeta ζ': 'sum(1/i^s, i, 1, inf)',
    'harmonic HarmonicNumber': 'sum(1/i, i, 1, n)',
    'digamma psi ψ': 'polygamma(0, x)',
    'Phi Φ normcdf pnorm': 'erfc(-x/sqrt(2))/2',
    'Beta B': 'Gamma(a)*Gamma(b)/Gamma(a + b)',
    'C binom nCr nchoosek': 'binomial(n, k)',
    'int integrate Integrate': 'integral(expression, x, from, to)',
    log1p: 'log(1 + x)',
    expm1: 'exp(x) - 1',
    exp2: '2^x',
    cbrt: 'x^(1/3)',
    sinc: 'sin(x)/x',
    sech: '1/cosh(x)',
    csch: '1/sinh(x)',
    coth: '1/tanh(x)',
    'sign sgn': 'x/abs(x)',
    round: 'floor(x + 1/2)',
    frac: 'x - floor(x)',
    mod: 'a - b*floor(a/b)',
  }).flatMap(([names, formula]) => names.split(' ').map((name) => [name, formula] as const)),
);

/** A slip is another case, two letters swapped, or in a long name a letter or two. */
function isSlipFor(typed: string, name: string): boolean {
  const [a, b] = [typed, name].map((text) => text.toLowerCase());
  const sorted = (text: string): string => [...text].sort().join('');
  return (a[0] === b[0] && sorted(a) === sorted(b)) || (b.length > 7 && distance(a.slice(0, 100), b) <= 2);
}

/** The end of the message about an unknown name. It may be empty. */
export function hintFor(typed: string, isCalled: boolean, variables: readonly string[]): string {
  const names = [...functions.keys()];
  if (!isCalled) {
    if (typed === 'gamma' || typed === 'γ') return "; Euler's constant is eulerGamma";
    const name = names.findLast((name) => variables.some((x) => typed === name + x)) ?? /^ln(?=.$)/.exec(typed)?.[0];
    return name ? `; did you mean ${name}(${typed.slice(name.length)})?` : '';
  }
  const formula = formulas.get(typed) ?? (/^log\d+$/.test(typed) && `log(x, ${typed.slice(3)})`);
  if (formula) return `; you may mean ${formula}`;
  const factor = variables.find((x) => typed.startsWith(x) && [...names, 'ln'].includes(typed.slice(x.length)));
  const meant = factor ? `${factor}*${typed.slice(factor.length)}` : names.find((name) => isSlipFor(typed, name));
  return meant ? `; did you mean "${meant}"?` : `; the functions are ${names.join(', ')}`;
}
