// Theorems 1 to 4 of the introduction, which put the later results together.
import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { againstOptimum } from '../greedy/greedy.js';
import { premises } from '../premises.js';
import { atChosen, general, setCover, vertexCover } from '../rounding/algorithms.js';
import { falseAlarms } from '../rounding/concentration.js';
import { realRoundings } from '../rounding/sampler.js';
import { roundingsHeld } from './theorems.js';

export const theorem1: Statement = {
  id: 'theorem-1',
  title: 'A 4.642-approximation for any requirement',
  claim:
    'Generalised min sum set cover can be approximated within 4.642 in polynomial time, by rounding at β = 2.0715.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le 4.642\, \mathrm{OPT}`,
  source: '§1.1, Theorem 1',
  uses: ['theorem-17', 'constant-4.642'],
  recorded: 'tested',
  properties: [realRoundings(atChosen(general), 75)],
  check: sampledOnly(roundingsHeld, [falseAlarms, premises.polynomialTime]),
};

export const theorem2: Statement = {
  id: 'theorem-2',
  title: 'A 4-approximation for set cover',
  claim: 'Rounding at β = 2 approximates min sum set cover within 4 of its LP.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le 4\, \mathrm{LP}`,
  source: '§1.1, Theorem 2',
  uses: ['theorem-9'],
  recorded: 'tested',
  properties: [realRoundings(atChosen(setCover), 75)],
  check: sampledOnly(roundingsHeld, [falseAlarms]),
};

export const theorem3: Statement = {
  id: 'theorem-3',
  title: 'A tight 16/9 for vertex cover',
  claim: 'Min sum vertex cover can be approximated within 16/9 in polynomial time, and its LP allows no smaller ratio.',
  formula: String.raw`\sup \frac{\mathrm{OPT}}{\mathrm{LP}} = \frac{16}{9}`,
  source: '§1.1, Theorem 3',
  uses: ['theorem-22', 'lemma-26', 'lemma-27'],
  recorded: 'tested',
  properties: [realRoundings(vertexCover, 45)],
  check: sampledOnly(`${roundingsHeld} For the tightness, see lemma-27.`, [falseAlarms, premises.polynomialTime]),
};

export const theorem4: Statement = {
  id: 'theorem-4',
  title: 'Greedy is best possible for ℓ_p norms',
  claim:
    'For every p ≥ 1, greedy approximates the ℓ_p norm of the cover times within δ_p, and a smaller ratio is NP-hard.',
  formula: String.raw`\delta_p = (p+1)^{1+1/p}`,
  source: '§1.1, Theorem 4',
  uses: ['theorem-32', 'theorem-35'],
  recorded: 'tested',
  properties: [againstOptimum],
  check: sampledOnly(
    'Greedy met δ_p against the exact optimum on every sampled instance and p. The hardness is cited.',
    [premises.hardness],
  ),
};
