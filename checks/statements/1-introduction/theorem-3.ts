import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { ratioOnFamilies } from '../shared/grouped/large-properties.js';
import { premises } from '../shared/premises.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { falseAlarms } from '../shared/rounding/concentration.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { roundingsHeld } from '../shared/rounding/ratio-theorems.js';

export const theorem3: Statement = {
  id: 'theorem-3',
  title: 'A tight 16/9 for vertex cover',
  claim: 'Min sum vertex cover can be approximated within 16/9 in polynomial time, and its LP allows no smaller ratio.',
  formula: String.raw`\sup \frac{\mathrm{OPT}}{\mathrm{LP}} = \frac{16}{9}`,
  source: '§1.1, Theorem 3',
  uses: ['theorem-22', 'lemma-26', 'lemma-27'],
  recorded: 'tested',
  properties: [{ ...realRoundings(vertexCover, 45), runsPerCase: 2 }, ratioOnFamilies(vertexCover)],
  check: sampledOnly(`${roundingsHeld} For the tightness, see lemma-27.`, [falseAlarms, premises.polynomialTime]),
};
