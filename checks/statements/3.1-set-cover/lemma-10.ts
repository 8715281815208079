import { argued } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { setCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { stretchSteps } from '../shared/rounding/edge-lemmas.js';

export const lemma10: Statement = {
  id: 'lemma-10',
  title: 'Set cover: the tentative cost',
  claim:
    'For k = 1 and β > 1, the bound c_z(e) = Σ_t exp(−Σ_v z_{v,<t}) on an edge’s tentative cost is at most β/(β − 1) times its LP cost.',
  formula: String.raw`c_z(e) \le \frac{\beta}{\beta-1}\, c_x(e)`,
  domain: ['β > 1'],
  source: '§3.1, Lemma 10',
  uses: ['claim-7', 'claim-12'],
  recorded: 'proved',
  properties: onBothKinds(setCover, stretchSteps('β/(β − 1)'), { optima: 20, schedules: 20 }),
  check: argued('It holds for every edge and every feasible schedule, by Claims 7 and 12.', premises.setCoverStretch),
};
