import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { binomialProbability } from '../../../bounds/distributions/binomial.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { remarkOnWording } from '../shared/erratum.js';

export const erratumLemma29: Statement = {
  id: 'erratum-lemma-29',
  title: 'Lemma 29 takes k ≤ λ from its section',
  claim: 'For every k, a binomial falls short of k no more often than a Poisson variable of the same mean.',
  formula: String.raw`F(k-1;\, n,\, p) \le e^{-\lambda} \sum_{i<k} \frac{\lambda^i}{i!} \quad\text{for every } k`,
  source: '§6, Lemma 29',
  uses: ['lemma-29'],
  recorded: 'refuted',
  slip: 'wording',
  check() {
    const evidence = new Evidence();
    const [n, p, k] = [2n, Rational.of('0.25'), 2n];
    const binomial = evidence.figure('binomial', binomialProbability(k - 1n, n, Enclosure.of(p)));
    const poisson = evidence.figure('poisson', poissonProbability(k - 1n, Enclosure.of(p.mul(n))));
    evidence.prove(
      'the binomial tail is the larger',
      `binomialCdf(${k - 1n}, ${n}, ${p}) > poissonCdf(${k - 1n}, ${p.mul(n)})`,
    );
    evidence.prove(
      `corrected: at the same n, k = 1 holds for every p; lemma-29 has every k ≤ λ`,
      `(1 - p)^${n} <= exp(-${n}*p)`,
      ['p=0..1'],
    );
    return remarkOnWording(
      evidence,
      '§6 opens by fixing the mean at kγ with γ ≥ 1, which is the condition k ≤ λ',
      `the lemma alone would put ${certainDigits(binomial, 4)} below ${certainDigits(poisson, 4)}`,
      { n: String(n), p: String(p), k: String(k) },
    );
  },
};
