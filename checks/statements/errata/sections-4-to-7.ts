import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { binomialProbability } from '../../../bounds/distributions/binomial.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import { coverTimes } from '../../../solver/instance/cost.js';
import { complete } from '../../../solver/generate/graphs.js';
import { greedyOrder } from '../../../solver/search/greedy/order.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from './erratum.js';

export const erratumPartialFractions: Statement = {
  id: 'erratum-partial-fractions',
  title: 'A sign in the partial fractions',
  claim: '2/(t(t + 1)(t + 2)) equals 1/t − 2/(t + 1) − 1/(t + 2).',
  formula: String.raw`\frac{2}{t(t+1)(t+2)} = \frac1t - \frac{2}{t+1} - \frac{1}{t+2}`,
  source: '§4.1, before Lemma 23',
  uses: [],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    const left = (t: string): string => `2/(${t}*(${t} + 1)*(${t} + 2))`;
    const right = (t: string, sign: string): string => `1/${t} - 2/(${t} + 1) ${sign} 1/(${t} + 2)`;
    evidence.prove('at t = 1 the left side is positive', `${left('1')} > 0`);
    evidence.prove('and the right side is negative', `${right('1', '-')} < 0`);
    evidence.equal('corrected: with + the identity holds for every t ≥ 1', left('t'), right('t', '+'), ['t=1..inf']);
    evidence.equal(
      'the sum that the paper draws from it telescopes as stated',
      left('t'),
      '1/(t*(t + 1)) - 1/((t + 1)*(t + 2))',
      ['t=1..inf'],
    );
    return refutedAsPrinted(evidence, 'the two sides have opposite signs at t = 1', 'The last sign is +', { t: '1' });
  },
};

export const erratumLemma29: Statement = {
  id: 'erratum-lemma-29',
  title: 'Lemma 29 needs k ≤ λ',
  claim: 'For every k, a binomial falls short of k no more often than a Poisson variable of the same mean.',
  formula: String.raw`F(k-1;\, n,\, p) \le e^{-\lambda} \sum_{i<k} \frac{\lambda^i}{i!} \quad\text{for every } k`,
  source: '§6, Lemma 29',
  uses: ['lemma-29'],
  recorded: 'refuted',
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
      `corrected: at the same n, k = 1 holds for every p; lemma-29 tests every k ≤ λ`,
      `(1 - p)^${n} <= exp(-${n}*p)`,
      ['p=0..1'],
    );
    return refutedAsPrinted(
      evidence,
      `it would put ${certainDigits(binomial, 4)} below ${certainDigits(poisson, 4)}`,
      'It holds for k ≤ λ, the only case that is used',
      { n: String(n), p: String(p), k: String(k) },
    );
  },
};

export const erratumLemma34: Statement = {
  id: 'erratum-lemma-34',
  title: 'A set difference is reversed',
  claim: 'With R_k the edges uncovered at the start of slot k, the edges covered at slot k are R_{k+1} \\ R_k.',
  formula: String.raw`X_k = R_{k+1} \setminus R_k`,
  source: '§7.2, proof of Lemma 34',
  uses: ['lemma-34'],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    const triangle = complete(3);
    const slots = [...coverTimes(triangle, greedyOrder(triangle))];
    const edgesWhere = (holds: (slot: number) => boolean): number[] =>
      slots.flatMap((slot, e) => (holds(slot) ? e : []));
    const covered = (k: number): string => edgesWhere((slot) => slot === k).join();
    const remaining = (k: number): number[] => edgesWhere((slot) => slot >= k);
    const difference = (a: number, b: number): string =>
      remaining(a)
        .filter((e) => !remaining(b).includes(e))
        .join();
    evidence.confirm(
      'on a triangle, R_2 \\ R_1 is not the set of edges that greedy covers at slot 1',
      difference(2, 1) !== covered(1),
    );
    evidence.confirm(
      'corrected: there R_k \\ R_{k+1} is X_k at every slot; lemma-34 tests that form',
      [1, 2, 3].every((k) => difference(k, k + 1) === covered(k)),
    );
    return refutedAsPrinted(evidence, 'X_k is always empty', 'It is R_k \\ R_{k+1}', { graph: 'a triangle', k: '1' });
  },
};

export const erratumCaseOne: Statement = {
  id: 'erratum-case-1',
  title: 'The middle term of the bound on F(i)',
  claim: 'For large r and i, m·a·((ir)^(p+1) − ((i − 1)r)^(p+1)) / ((i + 1)^p·(p + 1)·r²) is about m·a·r^p/i.',
  formula: String.raw`\frac{m a}{(i+1)^p\, r} \cdot \frac{(ir)^{p+1} - ((i-1)r)^{p+1}}{(p+1)\, r} \approx \frac{m a r^p}{i}`,
  source: '§7.3, Case I',
  uses: ['section-7.3'],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    const [integral, target] = ['((i*r)^2 - ((i - 1)*r)^2)/2', '(r/i)'];
    const ranges = ['i=1..inf', 'r=1..inf'];
    const printed = `${integral}/((i + 1)*r*r)/${target}`;
    evidence.equal(
      'at p = 1 the quotient of the two sides is i(i − ½)/((i + 1)·r)',
      printed,
      'i*(i - 1/2)/((i + 1)*r)',
      ranges,
    );
    evidence.prove('at i = 10^6 and r = 10^3 that is above 999', `${printed} > 999`, ['i=1000000', 'r=1000']);
    evidence.equal(
      'corrected: at p = 1 the quotient is 1 − 1/(2i); section-7.3 tests other p',
      `${integral}/(i^2*r)/${target}`,
      '1 - 1/(2*i)',
      ranges,
    );
    return refutedAsPrinted(
      evidence,
      'the two sides differ by a factor of about i/r',
      'The denominator is i^(p+1)·(p + 1)·r, and the conclusion stands',
      { p: '1', i: '1000000', r: '1000' },
    );
  },
};

export const erratumCopies: Statement = {
  id: 'erratum-copies',
  title: 'The number of copies need not be whole',
  claim: 'For every p ≥ 1, each edge of the i-th hypergraph can be copied a/i^(p+1) times, where a = (k!)^(p+1).',
  formula: String.raw`(k!/i)^{p+1} \in \mathbb{Z} \quad\text{for } i \le k,\ p \ge 1`,
  source: '§7.3, the construction',
  uses: ['section-7.3'],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    evidence.prove('at p = 1.5, k = 2 and i = 1 the number is above 5', '2^2.5 > 5');
    evidence.prove('and below 6', '2^2.5 < 6');
    evidence.prove(
      'corrected: rounding up a number n ≥ N changes it by a factor of at most 1 + 1/N, with n = N·s',
      '(N*s + 1)/(N*s) <= 1 + 1/N',
      ['N=1..inf', 's=1..inf'],
    );
    return refutedAsPrinted(
      evidence,
      'an edge would be copied between 5 and 6 times',
      'Round the numbers up: each is at least (k − 1)!, so the ratio is unharmed',
      { p: '1.5', k: '2', i: '1' },
    );
  },
};
