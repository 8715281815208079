import { certainDigits } from '../../bounds/arithmetic/digits.js';
import type { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import type { TailComparison } from '../../checks/constants/compare-tails.js';
import type { ConstantSearch, TailDescription, TailRatio } from '../../checks/constants/ratio.js';
import { columns, printable, wrap } from './layout.js';

export function tailComparisonText(found: TailComparison, digits: number): string {
  const { k, mean, gamma } = found;
  const rows: [string, Enclosure | null][] = [
    ['exact', found.exact],
    ['binomial', found.binomial],
    ['Poisson', found.poisson],
    ['largest valid c', found.sharp],
    ['Theorem 5', found.theorem5],
    ['Chernoff', found.chernoff],
  ];
  const table = columns(
    rows.flatMap(([name, value]) => (value ? [[name, certainDigits(value, digits)]] : [])),
    '  ',
  );
  const caveat =
    'γ is below 1, so the bounds do not apply, and the binomial and Poisson values need not lie above the exact one.';
  return [
    wrap(`Pr[S < ${k}], where E[S] = ${mean} and γ = ${gamma}`),
    table,
    ...(found.theorem5 ? [] : [wrap(caveat)]),
  ].join('\n');
}

export function constantSearchText(found: ConstantSearch, digits: number): string {
  const { k, candidates, settledFrom } = found;
  const named = [
    ['c', found.c],
    ['touches at γ', found.gamma],
    ['best β', found.beta],
    ['ratio', found.ratio],
  ] as const;
  const cells = candidates.map((one) => `${String(one.k).padStart(3)}  ${certainDigits(one.c, 12)}`);
  const height = Math.ceil(cells.length / 3);
  const rows = cells.slice(0, height).map((_, i) =>
    [0, 1, 2]
      .map((column) => (cells[i + column * height] ?? '').padEnd(24))
      .join('')
      .trimEnd(),
  );
  return [
    `The largest valid c is set by k = ${k}.`,
    columns(
      named.map(([name, value]) => [name, certainDigits(value, digits)]),
      '  ',
    ),
    '',
    'The largest c that each k allows:',
    ...rows,
    wrap(`k = 1 allows every c, and a tangent bound settles every k from ${settledFrom} on.`),
  ].join('\n');
}

export function tailRows(tail: TailDescription, hypothesesLabel: string): string[][] {
  const validity = { yes: 'yes', no: 'no, so this is not an approximation ratio', unknown: 'not known' }[tail.valid];
  return [
    ['tail', printable(tail.formula)],
    ...(tail.readAs ? [['read as', tail.readAs]] : []),
    ['valid', `${validity}: ${tail.reason}`],
    ...(tail.hypotheses ?? []).map(({ name, verdict }, i) => [i === 0 ? hypothesesLabel : '', `${name}: ${verdict}`]),
  ];
}

export function tailRatioText({ ratio, beta, tail, digits }: TailRatio, givenBeta?: string): string {
  return columns([
    ['ratio', certainDigits(ratio, digits)],
    givenBeta ? ['β', givenBeta] : ['best β', certainDigits(beta, digits)],
    ...tailRows(tail, 'Theorem 17'),
  ]);
}
