// The algorithms that are written twice, each beside the general one that it stands in for: npx tsx bench/twins.ts
import { enclosures, floats } from '../bounds/algebras/numbers.js';
import { bernoulliSumProbability } from '../bounds/distributions/bernoulli-sum.js';
import { addTrial, chanceOfFewer } from '../bounds/distributions/successes.js';
import { timed } from './measure.js';

const chances = (count: number): number[] => Array.from({ length: count }, (_, i) => (i + 0.5) / count);

function compare<T>(job: string, general: () => T, twin: () => T, show: (result: T) => string): object {
  const [slow, fast] = [timed(general, show), timed(twin, show)];
  if (slow.answer !== fast.answer) throw new Error(`${job}: ${slow.answer} is not ${fast.answer}`);
  const [generalTime, twinTime] = [slow, fast].map(({ seconds }) => +(1000 * seconds).toPrecision(2));
  return { job, 'general ms': generalTime, 'twin ms': twinTime };
}

const few = chances(20);
const law = new Float64Array(10);
function inPlace(): number {
  law.fill(0)[0] = 1;
  for (const chance of few) addTrial(law, law.length - 1, chance);
  return law.reduce((sum, mass) => sum + mass);
}

const math = enclosures(96);
const many = chances(1024).map(math.of);

console.table([
  compare(
    '20 trials in doubles',
    () => chanceOfFewer(floats, 10, few),
    inPlace,
    (x) => x.toPrecision(10),
  ),
  compare(
    '1,024 trials in enclosures',
    () => chanceOfFewer(math, 500, many),
    () => bernoulliSumProbability(499n, many, 96),
    (x) => x.toText(10).lo,
  ),
]);
