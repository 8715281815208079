import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { largeDraws } from '../shared/grouped/large-draws.js';
import { ratioOnLateEdges } from '../shared/grouped/large-properties.js';
import { atChosen, latency } from '../shared/rounding/algorithms.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { ratioTested } from '../shared/rounding/ratio-theorems.js';

export const theorem13: Statement = {
  id: 'theorem-13',
  title: 'Rounding for latency',
  claim:
    'For k = |e| and β ≥ 1, rounding with the kernel β/t costs at most β·e^(1/β) times the LP in expectation, edge by edge and for every feasible schedule that places all of each vertex. At β = 1 that is e.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \beta\, e^{1/\beta}\, \mathrm{LP}`,
  domain: ['β ≥ 1'],
  source: '§3.2, Theorem 13',
  uses: ['lemma-14', 'lemma-16'],
  recorded: 'tested',
  properties: [realRoundings(latency, 60), ratioOnLateEdges(latency), largeDraws(atChosen(latency), 70)],
  async check({ seed }) {
    const evidence = new Evidence();
    evidence.prove('β = 1 is best', 'b*exp(1/b) >= e', ['b=1..inf']);
    return evidence.conclude(await ratioTested(latency, seed));
  },
};
