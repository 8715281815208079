import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { setCoverProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';

export const claim12: Statement = {
  id: 'claim-12',
  title: 'The worst case for set cover',
  claim:
    'For β > 1 and any distribution a on the slots, Σ_t exp(−γ_t) is at most β/(β − 1) times the mean of a, where γ_t = β·Σ a_t′·ln(t/t′) over t′ ≤ t.',
  formula: String.raw`\sum_t \exp\Bigl(-\beta \sum_{t' \le t} a_{t'} \ln\frac{t}{t'}\Bigr) \le \frac{\beta}{\beta-1} \sum_t t\, a_t`,
  domain: ['β > 1'],
  auxiliary: ['x ≥ 1', 'any y'],
  source: '§3.1, Claim 12',
  uses: [],
  recorded: 'proved',
  properties: [onPoints(setCoverProgram, 5)],
  check({ seed }) {
    const evidence = new Evidence();
    const ranges = ['x=1..inf', 'b=1..inf'];
    evidence.prove('e^y ≥ 1 + y, the tangent that makes each term convex in a', 'exp(y) >= 1 + y', ['y=-inf..inf']);
    evidence.derivative(
      '−x^(1−β) has the derivative (β − 1)·x^−β',
      '-exp((1 - b)*log(x))',
      '(b - 1)*exp((1 - b)*log(x))/x',
      ranges,
    );
    evidence.derivative('the derivative of x^−β', 'exp(-b*log(x))', '-b*exp(-b*log(x))/x', ranges);
    evidence.prove('x^−β falls, so its sum is at most its integral', '-b*exp(-b*log(x))/x <= 0', ranges);
    return searched(setCoverProgram, seed, evidence, {
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every β > 1 and every a.',
      assumes: [premises.singleSlot],
    });
  },
};
