import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { largeDraws } from '../shared/grouped/large-draws.js';
import { ratioOnLateEdges } from '../shared/grouped/large-properties.js';
import { atChosen, setCover } from '../shared/rounding/algorithms.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { ratioTested } from '../shared/rounding/ratio-theorems.js';

export const theorem9: Statement = {
  id: 'theorem-9',
  title: 'Rounding for set cover',
  claim:
    'For k = 1 and β > 1, rounding with the kernel β/t costs at most β²/(β − 1) times the LP in expectation, edge by edge and for every feasible schedule that places all of each vertex. At β = 2 that is 4.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \frac{\beta^2}{\beta-1}\, \mathrm{LP}`,
  domain: ['β > 1'],
  source: '§3.1, Theorem 9',
  uses: ['lemma-10', 'lemma-11'],
  recorded: 'tested',
  properties: [realRoundings(setCover, 76), ratioOnLateEdges(setCover), largeDraws(atChosen(setCover), 60)],
  async check({ seed }) {
    const evidence = new Evidence();
    evidence.equal('the ratio is 4 + (β − 2)²/(β − 1), so β = 2 is best', 'b^2/(b - 1)', '4 + (b - 2)^2/(b - 1)', [
      'b=1.001..inf',
    ]);
    return evidence.conclude(await ratioTested(setCover, seed));
  },
};
