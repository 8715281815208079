// The evaluators beside their peers, in process and warm.
import { Decimal } from 'decimal.js';
import { Enclosure, evaluate, poissonCdf, r } from 'minsum/bounds';
import { compare, comparisonColumns } from './comparison.js';
import { type Timed, timed } from './measure.js';
import { arb, mpmath } from './peers/programs.js';
import { table } from './table.js';

const lowerEnd = (x: Enclosure): string => x.lo.toString();

table('Certified numbers', comparisonColumns);

// k is the whole part of the mean. Below k = 4, Arb writes the sum out and pays for little more than one exp.
for (const mean of ['3', '10', '1000', '1000.3', '100000', '1000000', '1000000000']) {
  const k = Math.floor(Number(mean));
  const ours = (): Timed => timed(() => poissonCdf(k - 1, mean, { digits: 50 }), lowerEnd);
  compare(`Pr[Poisson(${mean}) < ${k}], 50 digits`, 50, ours, [
    ...(k <= 1e6 ? [{ name: 'mpmath', measure: () => mpmath?.('poisson', mean, 50), target: 1 }] : []),
    { name: 'Arb', measure: () => arb?.('poisson', mean, 50), target: k < 4 ? undefined : 1 },
  ]);
}

const beta = '2.0715';
// The compiler needs some hundreds of calls to settle on the code of a whole evaluation, hence its longer warm-up.
const formula = `exp(1/${beta})*(1 + integral(exp((1 - log(2))*exp(1 - x) - x + (x - 1)/${beta}), x, 1, inf)/${beta})`;
for (const digits of [50, 300]) {
  compare(`r(${beta}) by series, ${digits} digits`, digits, () => timed(() => r(beta, 1, { digits }), lowerEnd), [
    { name: "Arb's integrator", measure: () => arb?.('r', beta, digits), target: 5 },
  ]);
  compare(
    `r(${beta}) by quadrature, ${digits} digits`,
    digits,
    () => timed(() => evaluate(formula, digits).value, lowerEnd, digits < 100 ? 2 : 0.4),
    [
      { name: "mpmath's quad", measure: () => mpmath?.('r', beta, digits), target: 1 },
      { name: "Arb's integrator", measure: () => arb?.('r', beta, digits), target: 1 / 3 },
    ],
  );
}

for (const [work, body, end] of [
  ['rational', '1/(1 + x^2)', '1'],
  ['oscillating', 'sin(x + exp(x))', '8'],
]) {
  for (const digits of [50, 300]) {
    const ours = (): Timed => timed(() => evaluate(`integral(${body}, x, 0, ${end})`, digits).value, lowerEnd);
    compare(`quadrature of ${body} from 0 to ${end}, ${digits} digits`, digits, ours, [
      { name: "Arb's integrator", measure: () => arb?.(work, end, digits) },
    ]);
  }
}

const argument = '1.2345678901234567890123456789012345678901234567891';
for (const name of ['exp', 'log'] as const) {
  const [ours, theirs] = [Enclosure.of(argument, 172), new (Decimal.clone({ precision: 50 }))(argument)];
  compare(`${name}, 50 digits`, 49, () => timed(() => ours[name](), lowerEnd), [
    {
      name: 'decimal.js',
      measure: () => timed(() => (name === 'exp' ? theirs.exp() : theirs.ln()), String),
      target: 20,
    },
    { name: 'mpmath', measure: () => mpmath?.(name, argument, 50) },
    { name: 'Arb', measure: () => arb?.(name, argument, 50), target: 1 / 5 },
  ]);
}
