import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { OutOfReachError } from '../../../bounds/errors.js';
import { counterexampleTo } from '../../constants/counterexample.js';
import { marginCurves } from '../../constants/curves.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';

const conjectured = Rational.of('13.3');

/** Pr[Binomial(n, p) < k], as it would be keyed into a calculator. */
function binomialSum(k: number, n: bigint, p: Rational): string {
  const q = Rational.one.sub(p);
  let ways = 1n;
  const terms = Array.from({ length: k }, (_, j) => {
    const i = BigInt(j);
    if (j > 0) ways = (ways * (n - i + 1n)) / i;
    return j === 0 ? `${q}^${n}` : `${ways}*${p}${j > 1 ? `^${j}` : ''}*${q}^${n - i}`;
  });
  return terms.join(' + ');
}

export const conjecture: Statement = {
  id: 'conjecture-13.3',
  title: 'The conjectured constant',
  claim: 'The tail bound of Theorem 5 still holds for every k when its inner exponent is multiplied by c = 13.3.',
  formula: String.raw`\Pr[S < k] \le e^{-\gamma} (e/2)^{\exp(13.3\,(1-\gamma))}`,
  domain: ['whole k ≥ 1', 'γ ≥ 1'],
  source: '§1.1, after Theorem 5; §3.3, remark after Theorem 17',
  uses: [],
  recorded: 'refuted',
  headline: true,
  check() {
    const found = counterexampleTo(conjectured);
    if (!found) throw new OutOfReachError('the search found no counterexample');
    const { k, gamma, n, p } = found;
    const evidence = new Evidence();
    const [bound, poisson, binomial] = (['bound', 'poisson', 'binomial'] as const).map((name) =>
      certainDigits(evidence.figure(name, found[name]), 7),
    );
    const [left, right] = [binomialSum(k, n, p), `exp(-${gamma})*(e/2)^exp(${conjectured}*(1 - ${gamma}))`];
    evidence.prove(
      `Pr[Poisson(${gamma.mul(k)}) < ${k}] = ${poisson} is above the bound, ${bound}`,
      `poissonCdf(${k - 1}, ${k}*${gamma}) > ${right}`,
    );
    evidence.prove(`on a calculator: ${left} = ${binomial} is above ${right}`, `${left} > ${right}`);
    return evidence.conclude({
      verdict: 'refuted',
      basis: 'machine',
      summary: `The conjectured c = ${conjectured} is false. For ${n} trials with p = ${p} (k = ${k}, γ = ${gamma}), Pr[S < ${k}] = ${binomial} is above the bound, ${bound}`,
      assumes: [],
      witness: { k: String(k), gamma: String(gamma), mean: String(gamma.mul(k)), n: String(n), p: String(p) },
      tables: { margin: marginCurves(conjectured, [2, 3, 4]) },
    });
  },
};
