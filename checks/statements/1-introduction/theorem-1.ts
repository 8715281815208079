import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { ratioOnFamilies } from '../shared/grouped/large-properties.js';
import { premises } from '../shared/premises.js';
import { atChosen, general } from '../shared/rounding/algorithms.js';
import { falseAlarms } from '../shared/rounding/concentration.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { roundingsHeld } from '../shared/rounding/ratio-theorems.js';

export const theorem1: Statement = {
  id: 'theorem-1',
  title: 'A 4.642-approximation for any requirement',
  claim:
    'Generalised min sum set cover can be approximated within 4.642 in polynomial time, by rounding at β = 2.0715.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le 4.642\, \mathrm{OPT}`,
  source: '§1.1, Theorem 1',
  uses: ['theorem-17', 'constant-4.642'],
  recorded: 'tested',
  properties: [{ ...realRoundings(atChosen(general), 75), runsPerCase: 2 }, ratioOnFamilies(atChosen(general))],
  check: sampledOnly(roundingsHeld, [falseAlarms, premises.polynomialTime]),
};
