// The algorithms that are written twice, each beside the general one that it stands in for: npx tsx bench/twins.ts
import { enclosures, floats } from '../bounds/algebras/numbers.js';
import { modelAlgebra, taylorModel } from '../bounds/algebras/taylor-model.js';
import { linearSeries, monomials } from '../bounds/algebras/taylor.js';
import { Enclosure } from '../bounds/arithmetic/enclosure.js';
import { bernoulliSumProbability } from '../bounds/distributions/bernoulli-sum.js';
import { addTrial, chanceOfFewer } from '../bounds/distributions/successes.js';
import { doubleModel, doubleModels } from '../bounds/doubles/model.js';
import { lower } from '../bounds/expression/lower.js';
import { parseExpression } from '../bounds/expression/parse.js';
import { evaluateIn } from '../bounds/expression/tape.js';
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

const formula = lower(parseExpression('exp(x)*log(2 + x)/(3 + x*x)', ['x']));
const table = monomials(1, 12);
const line = linearSeries(Enclosure.of(0, 64), Enclosure.of('0.5', 64), 0);
const [exactLine, roughLine] = [taylorModel(table, line, Enclosure.of(0, 64)), doubleModel([0, 0.5], 0)];

console.table([
  compare(
    'a Taylor model of order 12',
    () => evaluateIn(formula, modelAlgebra(table, 64), new Map([['x', exactLine]]), 64).error.toDoubles()[1],
    () => evaluateIn(formula, doubleModels(table), new Map([['x', roughLine]]), 64).error,
    (x) => x.toPrecision(3),
  ),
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
