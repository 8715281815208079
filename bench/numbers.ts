// The evaluators and the prover beside their peers, in process and warm.
import { Decimal } from 'decimal.js';
import { Enclosure, evaluate, poissonCdf, r } from 'minsum/bounds';
import { prove } from 'minsum/checks';
import { compare, heading } from './comparison.js';
import { timed } from './measure.js';
import { arb, coqInterval, mpmath } from './peers/programs.js';

const lowerEnd = (x: Enclosure): string => x.lo.toString();

heading('work', 'minsum', 'peer', 'its time', 'its time ÷ ours', 'target');

for (const k of [10, 1000, 100_000, 1_000_000]) {
  compare(
    `Pr[Poisson(k) < k], k = ${k}`,
    50,
    timed(() => poissonCdf(k - 1, k, { digits: 50 }), lowerEnd),
    [
      { name: 'mpmath', result: mpmath?.('poisson', String(k), 50), target: 1 },
      { name: 'Arb', result: arb?.('poisson', String(k), 50), target: 1 / 3 },
    ],
  );
}

const beta = '2.0715';
const formula = `exp(1/${beta})*(1 + integral(exp((1 - log(2))*exp(1 - x) - x + (x - 1)/${beta}), x, 1, inf)/${beta})`;
for (const digits of [50, 300]) {
  const integrator = arb?.('r', beta, digits);
  compare(
    `r(${beta}) by series, ${digits} digits`,
    digits,
    timed(() => r(beta, 1, { digits }), lowerEnd),
    [{ name: "Arb's integrator", result: integrator, target: 5 }],
  );
  compare(
    `r(${beta}) by quadrature, ${digits} digits`,
    digits,
    timed(() => evaluate(formula, digits).value, lowerEnd),
    [
      { name: "mpmath's quad", result: mpmath?.('r', beta, digits), target: 1 },
      { name: "Arb's integrator", result: integrator },
    ],
  );
}

const argument = '1.2345678901234567890123456789012345678901234567891';
for (const name of ['exp', 'log'] as const) {
  const [ours, theirs] = [Enclosure.of(argument, 172), new (Decimal.clone({ precision: 50 }))(argument)];
  compare(
    `${name}, 50 digits`,
    49,
    timed(() => ours[name](), lowerEnd),
    [
      { name: 'decimal.js', result: timed(() => (name === 'exp' ? theirs.exp() : theirs.ln()), String), target: 20 },
      { name: 'mpmath', result: mpmath?.(name, argument, 50) },
      { name: 'Arb', result: arb?.(name, argument, 50) },
    ],
  );
}

for (const [c, bits] of [
  ['12.569', 53],
  ['12.5691527867568068857', 90],
] as const) {
  const ours = timed(
    () => prove(`poissonCdf(1, 2*g) <= tailBound(g, ${c})`, ['g=1..3']),
    ({ verdict }) => verdict,
  );
  compare(`the k = 2 inequality, c = ${c}`, 0, ours, [
    { name: 'CoqInterval', result: coqInterval?.(c, bits), target: 10 },
  ]);
}
