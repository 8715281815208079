// Other ways to write a sign or a name, each with one meaning.
import { functions } from '../syntax.js';

/** "a b: x y; c: z" gives a and b the words x y, and c the word z. */
function table(text: string): Map<string, string[]> {
  const words = (part: string): string[] => part.split(/\s+/).filter(Boolean);
  return new Map(
    text.split(/;\s/).flatMap((row) => {
      const [typed, meant] = row.split(/:\s/).map(words);
      return typed.map((one) => [one, meant] as const);
    }),
  );
}

/** No variable hides these. What starts with a backslash on the right is left to `plainTokens`. */
export const signs = table(String.raw`**: ^; × · ⋅ ∗ \cdot \times \ast: *; ÷ \div: /; − –: -;
  ≤ ⩽ ≦ =< \le \leq \leqslant \leqq: <=; ≥ ⩾ ≧ \ge \geq \geqslant \geqq: >=; \lt: <; \gt: >;
  { \left[: (; } \right]: ); √: sqrt; ∛: \cbrt; ∞ infinity Infinity \infty: inf; π \pi: pi; ln \ln: log;
  ∣ \vert: |; \left| \left\vert \lvert: \lvert; \right| \right\vert \rvert: \rvert;
  ⌊: \lfloor; ⌋: \rfloor; ⌈: \lceil; ⌉: \rceil; ∑: \sum; ∏: \prod; ∫: \int;
  \dfrac \tfrac \cfrac \nicefrac: \frac; \dbinom \tbinom: \binom`);

/** What only sets the size or the spacing. */
export const layout = new Set(
  String.raw`\left \right \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr \limits \displaystyle
  \textstyle \quad \qquad \, \; \: \! \( \) \[ \] $`.split(/\s+/),
);

/** A variable hides any of these. */
const names = table(`oo Inf infty: inf; Pi PI: pi; E: e; EulerGamma euler_gamma: eulerGamma; Γ: Gamma; Ln: log;
  arcsin ArcSin: asin; arccos ArcCos: acos; arctan ArcTan: atan; arsinh arcsinh ArcSinh: asinh;
  arcosh arccosh ArcCosh: acosh; artanh arctanh ArcTanh: atanh; Ceiling ceiling: ceil; fabs: abs; Power: pow;
  choose comb: binomial; lgamma gammaln loggamma: logGamma; PolyGamma: polygamma; prod: product`);

/** The usual name of a function or a constant, if this is another. Exp and Sqrt are among them. */
export function usualName(typed: string): string | undefined {
  const lowered = typed[0].toLowerCase() + typed.slice(1);
  return (
    names.get(typed)?.[0] ?? (typed.length > 1 && lowered !== typed && functions.has(lowered) ? lowered : undefined)
  );
}

const greek =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);

/** The ways to declare the variable that LaTeX writes \name: as for \varepsilon, "varepsilon", "epsilon" and "ε". */
export function greekSpellings(name: string): string[] {
  const plain = name.replace(/^var/, '');
  const place = greek.indexOf(plain.toLowerCase());
  if (place < 0) return [];
  return [name, plain, String.fromCodePoint((/^[A-Z]/.test(plain) ? 0x391 : 0x3b1) + place)];
}
