import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { generalProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';

export const lemma20: Statement = {
  id: 'lemma-20',
  title: 'The worst case for any requirement',
  claim:
    'Let P ≥ 0 be convex and non-increasing, with P(1) ≤ 1. With its sum started at ⌊t*⌋ + 1 (see erratum-lemma-20), the program of §3.3 has a value of at most r(β). The samples use the tail of Theorem 5.',
  formula: String.raw`\lfloor t^* \rfloor + \sum_{t > \lfloor t^* \rfloor} P(\gamma_t) \le r(\beta) \sum_t t\, a_t`,
  domain: ['β > 1'],
  auxiliary: ['any y', 'D ≥ 0'],
  source: '§3.3, Lemma 20',
  uses: [],
  recorded: 'proved',
  properties: [onPoints(generalProgram, 5)],
  check({ seed }) {
    const evidence = new Evidence();
    evidence.prove('e^y ≥ 1 + y, so E[min(1, T)] ≥ e^(−1/β), as in Claim 15', 'exp(y) >= 1 + y', ['y=-inf..inf']);
    evidence.prove(
      'mass after t* adds D to both sides, which only lowers the ratio: (1 + D)/(e^(−1/β) + D) ≤ e^(1/β)',
      '1 + D <= exp(1/b)*(exp(-1/b) + D)',
      ['b=1..inf', 'D=0..inf'],
    );
    evidence.derivative('x = e^((y − 1)/β) turns f(1) into the bracket of (11)', 'exp((y - 1)/b)', 'exp((y - 1)/b)/b', [
      'y=-inf..inf',
      'b=1..inf',
    ]);
    return searched(generalProgram, seed, evidence, {
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every such P and every a.',
      assumes: [premises.generalProgram],
    });
  },
};
