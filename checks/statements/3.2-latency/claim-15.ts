import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { latencyProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';

export const claim15: Statement = {
  id: 'claim-15',
  title: 'The worst case for latency',
  claim:
    'If a distribution a on the slots has β·Σ a_t·ln(t*/t) = 1 over t ≤ t*, then its mean is at least t*·e^(−1/β).',
  formula: String.raw`\sum_t t\, a_t \ge t^* e^{-1/\beta}`,
  domain: ['β ≥ 1'],
  auxiliary: ['x ≥ 0', 'any y'],
  source: '§3.2, Claim 15',
  uses: [],
  recorded: 'proved',
  properties: [onPoints(latencyProgram, 0.1)],
  check({ seed }) {
    const evidence = new Evidence();
    evidence.prove('e^y ≥ 1 + y, so e^−d ≥ e^(−1/β)·(1 + 1/β − d)', 'exp(y) >= 1 + y', ['y=-inf..inf']);
    evidence.prove('the paper’s second case: f′(s) = e^−x·(1 + x) − 1 ≤ 0 at x = 1/(sβ)', 'exp(-x)*(1 + x) <= 1', [
      'x=0..inf',
    ]);
    return searched(latencyProgram, seed, evidence, {
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every β and every a.',
      assumes: [premises.tangent],
    });
  },
};
