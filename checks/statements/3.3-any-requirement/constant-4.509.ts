import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { curveOf, optimum } from '../shared/tails/least-ratio.js';

export const constant4509: Statement = {
  id: 'constant-4.509',
  title: 'The limit of the method',
  claim:
    'Even with the ideal tail e^−γ, which no valid tail goes below, the least value of β·r(β) is 4.509 to three places.',
  formula: String.raw`4.5085 < \min_{\beta > 1} \beta\, r(\beta) \le 4.509 \quad\text{for } P(\gamma) = e^{-\gamma}`,
  domain: ['β > 1'],
  source: '§1.1; §3.3, remark after Theorem 17',
  uses: [],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const { ratio, text } = optimum(evidence, 'ideal');
    evidence.confirm(
      'the least value, bracketed by convexity in 1/β, is above 4.5085 and at most 4.509',
      ratio.isAbove('4.5085') && ratio.isAtMost('4.509'),
    );
    const cleared = (b: string): string => `${b}*exp(1/${b})*(${b} - 1 + 1/e)`;
    evidence.prove('in closed form, β = 2.043 gives at most 4.509', `${cleared('2.043')}/(2.043 - 1) <= 4.509`);
    evidence.prove('and no β above 1 gives 4.5085 or less', `${cleared('b')} > 4.5085*(b - 1)`, ['b=1..inf']);
    evidence.prove(
      'e^−γ is not valid: at γ = 1, 100 trials fall short of k = 2 more often',
      'binomialCdf(1, 100, 0.02) > exp(-1)',
    );
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: `4.509 holds, as a limit only: e^−γ is not a valid tail. The least value is ${text}`,
      assumes: [premises.bestBeta],
      tables: curveOf('ideal'),
    });
  },
};
