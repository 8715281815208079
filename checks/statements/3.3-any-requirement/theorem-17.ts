import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { largeDraws } from '../shared/grouped/large-draws.js';
import { ratioOnLateEdges } from '../shared/grouped/large-properties.js';
import { atChosen, general } from '../shared/rounding/algorithms.js';
import { fairDraws } from '../shared/rounding/fair-draws.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { ratioTested } from '../shared/rounding/ratio-theorems.js';

export const theorem17: Statement = {
  id: 'theorem-17',
  title: 'Rounding for any requirement',
  claim:
    'For β > 1 and a valid tail P that is convex and non-increasing, with P(1) ≤ 1, rounding with the kernel β/t costs at most β·r(β) times the LP in expectation, edge by edge and for every feasible schedule that places all of each vertex. It is tested with the tail of Theorem 5.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \beta\, r(\beta)\, \mathrm{LP}`,
  domain: ['β > 1'],
  source: '§3.3, Theorem 17',
  uses: ['lemma-18', 'lemma-19'],
  recorded: 'tested',
  properties: [realRoundings(general, 78), ratioOnLateEdges(general), largeDraws(atChosen(general), 60), fairDraws],
  check: async ({ seed }) => new Evidence().conclude(await ratioTested(general, seed)),
};
