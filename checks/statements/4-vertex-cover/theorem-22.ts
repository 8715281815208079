import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { largeDraws } from '../shared/grouped/large-draws.js';
import { ratioOnLateEdges } from '../shared/grouped/large-properties.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { ratioTested } from '../shared/rounding/ratio-theorems.js';

export const theorem22: Statement = {
  id: 'theorem-22',
  title: 'Rounding for vertex cover',
  claim:
    'On a graph, rounding with the kernel of §4 costs at most 16/9 times the LP in expectation, edge by edge and for every feasible schedule that places all of each vertex.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \tfrac{16}{9}\, \mathrm{LP}`,
  source: '§4.1, Theorem 22',
  uses: ['lemma-24', 'lemma-25'],
  recorded: 'tested',
  properties: [realRoundings(vertexCover, 45), ratioOnLateEdges(vertexCover), largeDraws(vertexCover, 80)],
  check: async ({ seed }) => new Evidence().conclude(await ratioTested(vertexCover, seed)),
};
