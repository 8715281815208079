// The view of the constant c in the tail bound.
import * as Plot from '@observablehq/plot';
import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { InputError, UndecidedError } from '../../../bounds/errors.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { bestRatio } from '../../../bounds/tails/ratio.js';
import { counterexampleTo } from '../../../checks/constants/counterexample.js';
import { boundCurve, marginCurves, poissonCurves } from '../../../checks/constants/curves.js';
import { type SharpConstant, sharpConstant } from '../../../checks/constants/sharp-constant.js';
import { poissonReduction, premises } from '../../../checks/statements/shared/premises.js';
import type { Table } from '../../../checks/verify/statement.js';
import { type Content, markup } from '../../markup/html.js';
import { facts, list } from '../../markup/page.js';
import { paint } from '../../markup/palette.js';
import { prose } from '../../markup/prose.js';
import { type Chart, type Point, curves, dots, draw, figure, note } from '../../plots/chart.js';
import { badge } from '../../run/page/verdicts.js';
import type { Reply, Request } from '../messages.js';
import { fill } from '../serve.js';

const bits = 96;
let sharp: SharpConstant | undefined;

function constantOf({ fields }: Request): Rational {
  const text = fields.c.trim();
  if (/^\d{1,2}(\.\d{0,12})?$/.test(text)) return Rational.of(text.replace(/\.$/, ''));
  throw new InputError('c must be a decimal from 0 to below 100, with at most 12 places, such as 12.569');
}

const pointsOf = (table: Table, column: string): Point[] =>
  table.map((row) => [Number(row.gamma), Number(row[column])]);

function marginChart(c: Rational, k: number): Chart {
  const points = pointsOf(marginCurves(c, [k], [1, 1.5]), 'margin');
  const lowest = points.reduce((a, b) => (b[1] < a[1] ? b : a));
  const [colour, size] = [lowest[1] < 0 ? 'red' : 'green', Math.abs(lowest[1])] as const;
  const textAnchor = lowest[0] < 1.08 ? 'start' : lowest[0] > 1.42 ? 'end' : 'middle';
  return {
    title: `The margin for c = ${c} and k = ${k}`,
    caption: 'The bound minus the tail, for the eye only. Below zero, the bound is false.',
    x: { label: 'γ = E[S]/k' },
    y: { label: 'Bound − tail', domain: [Math.min(-0.004, 1.5 * lowest[1]), Math.max(0.01, 3 * size)] },
    layout: { marginLeft: 54 },
    marks: [
      Plot.areaY(points, { x: '0', y: ([, y]) => Math.min(0, y), fill: paint('red'), fillOpacity: 0.2 }),
      Plot.ruleY([0]),
      ...curves([{ label: 'margin', colour, width: 2.5, points }]).marks,
      dots([lowest], colour, { r: 4.5 }),
      note(`lowest: ${lowest[1].toPrecision(2)}`, lowest, colour, { dy: 16, textAnchor }),
    ],
  };
}

function tailChart(c: Rational, k: number): Chart {
  return {
    title: 'The bound and the tail',
    caption: 'A larger c pulls the bound down, until it meets the tail of k = 2. For the eye only.',
    x: { label: 'γ = E[S]/k' },
    y: { label: 'Pr[S < k]', domain: [0, 0.5] },
    ...curves([
      { label: `the bound, c = ${c}`, colour: 'blue', points: pointsOf(boundCurve(c), 'value') },
      {
        label: `Poisson tail, k = ${k}`,
        colour: 'amber',
        dashes: '7 3',
        points: pointsOf(poissonCurves([k]), 'value'),
      },
    ]),
  };
}

export function* plot(request: Request): Iterable<Reply> {
  const [c, k] = [constantOf(request), Number(request.fields.k)];
  yield fill({ plots: [marginChart(c, k), tailChart(c, k)].map((chart) => figure(draw(chart))) });
}

function refutation(c: Rational): Content {
  const found = counterexampleTo(c);
  if (!found) throw new UndecidedError('c is too near the largest valid constant for a witness to be found');
  const { k, gamma, n, p } = found;
  // Enough digits to show that the two differ.
  const digits = [7, 12, 20, 30].find(
    (d) => certainDigits(found.binomial, d - 2) !== certainDigits(found.bound, d - 2),
  );
  const [actual, bound] = [found.binomial, found.bound].map((x) => certainDigits(x, digits ?? 30));
  const witness = `For ${n} trials with p = ${p} (k = ${k}, γ = ${gamma}), Pr[S < ${k}] = ${actual} is above the bound, ${bound}.`;
  return markup`${badge('refuted')} The bound with c = ${String(c)} fails. ${prose(witness)}`;
}

export function* verdict(request: Request): Iterable<Reply> {
  const c = constantOf(request);
  sharp ??= sharpConstant(bits);
  const holds = sharp.c.isAbove(c);
  const status = holds
    ? markup`${badge('proved')} The bound with c = ${String(c)} holds for every k and every γ ≥ 1, because c is below the largest valid constant.`
    : refutation(c);
  const tail = paperTail((precision) => Enclosure.of(c, precision));
  const { ratio, beta } = bestRatio(tail, 40);
  const assumed = [...poissonReduction, premises.logConcavity, premises.largestC];
  const rows = facts([
    ['Ratio', `${certainDigits(ratio, 7)}, at β = ${certainDigits(beta, 5)}${holds ? '' : ', if the bound were true'}`],
    ['Largest valid c', `${certainDigits(sharp.c, 15)}, set by k = ${sharp.k}`],
    [
      'Assumes',
      holds && markup`<details><summary>The premises of theorem-5-sharp</summary>${list(assumed.map(prose))}</details>`,
    ],
  ]);
  yield fill({ status, result: rows });
}
