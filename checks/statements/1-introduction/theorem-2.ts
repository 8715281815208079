import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { ratioOnFamilies } from '../shared/grouped/large-properties.js';
import { atChosen, setCover } from '../shared/rounding/algorithms.js';
import { falseAlarms } from '../shared/rounding/concentration.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { roundingsHeld } from '../shared/rounding/ratio-theorems.js';

export const theorem2: Statement = {
  id: 'theorem-2',
  title: 'A 4-approximation for set cover',
  claim: 'Rounding at β = 2 approximates min sum set cover within 4 of its LP.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le 4\, \mathrm{LP}`,
  source: '§1.1, Theorem 2',
  uses: ['theorem-9'],
  recorded: 'tested',
  properties: [{ ...realRoundings(atChosen(setCover), 75), runsPerCase: 2 }, ratioOnFamilies(atChosen(setCover))],
  check: sampledOnly(roundingsHeld, [falseAlarms]),
};
