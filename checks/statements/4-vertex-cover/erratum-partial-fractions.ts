import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from '../shared/erratum.js';

export const erratumPartialFractions: Statement = {
  id: 'erratum-partial-fractions',
  title: 'A sign in the partial fractions',
  claim: '2/(t(t + 1)(t + 2)) equals 1/t − 2/(t + 1) − 1/(t + 2).',
  formula: String.raw`\frac{2}{t(t+1)(t+2)} = \frac1t - \frac{2}{t+1} - \frac{1}{t+2}`,
  source: '§4.1, before Lemma 23',
  uses: [],
  recorded: 'refuted',
  slip: 'misprint',
  check() {
    const evidence = new Evidence();
    const left = (t: string): string => `2/(${t}*(${t} + 1)*(${t} + 2))`;
    const right = (t: string, sign: string): string => `1/${t} - 2/(${t} + 1) ${sign} 1/(${t} + 2)`;
    evidence.prove('at t = 1 the left side is positive', `${left('1')} > 0`);
    evidence.prove('and the right side is negative', `${right('1', '-')} < 0`);
    evidence.equal('corrected: with + the identity holds for every t ≥ 1', left('t'), right('t', '+'), ['t=1..inf']);
    evidence.equal(
      'the sum that the paper draws from it telescopes as stated',
      left('t'),
      '1/(t*(t + 1)) - 1/((t + 1)*(t + 2))',
      ['t=1..inf'],
    );
    return refutedAsPrinted(evidence, 'the two sides have opposite signs at t = 1', 'The last sign is +', { t: '1' });
  },
};
