// The view of the constant c in the tail bound.
import * as Plot from '@observablehq/plot';
import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { UndecidedError } from '../../../bounds/errors.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { bestRatio } from '../../../bounds/tails/ratio.js';
import { counterexampleTo } from '../../../checks/constants/counterexample.js';
import { boundCurve, marginCurves, poissonCurves } from '../../../checks/constants/curves.js';
import { type SharpConstant, sharpConstant, touching } from '../../../checks/constants/sharp-constant.js';
import { poissonReduction, premises } from '../../../checks/statements/shared/premises.js';
import type { Table } from '../../../checks/verify/statement.js';
import { type Content, markup } from '../../markup/html.js';
import { facts, list } from '../../markup/page.js';
import { paint } from '../../markup/palette.js';
import { prose } from '../../markup/prose.js';
import { type Chart, type Point, curves, dots, draw, figure, note } from '../../plots/chart.js';
import { badge } from '../../run/page/verdicts.js';
import { addressOf } from '../address.js';
import type { Reply, Request } from '../messages.js';
import { FieldError, fill } from '../serve.js';

const bits = 96;
/** A margin smaller than this is lost in the rounding of a plotted curve. */
const noise = 1e-11;
let sharp: SharpConstant | undefined;

function constantOf({ fields }: Pick<Request, 'fields'>): Rational {
  const text = fields.c.trim();
  if (/^(\d{1,2}\.?|\d{0,2}\.\d{1,20})$/.test(text)) return Rational.of(`0${text}`.replace(/\.$/, ''));
  throw new FieldError('c', 'c must be a decimal from 0 to below 100, with at most 20 places, such as 12.569');
}

const pointsOf = (table: Table, column: string): Point[] =>
  table.map((row) => [Number(row.gamma), Number(row[column])]);

function marginChart(c: Rational, k: number): Chart {
  // k = 1 allows every c. Any other k first fails where its curves touch, so that point is always plotted.
  const limit = k > 1 ? touching(k, 32) : undefined;
  const windows: [number, number][] = [[1, 1.5]];
  if (limit) windows.push([roughly(limit.gamma), roughly(limit.gamma)]);
  const marginOf = (constant: Rational | Enclosure): Point[] =>
    windows.flatMap((window) => pointsOf(marginCurves(constant, [k], window), 'margin')).sort(([a], [b]) => a - b);
  const points = marginOf(c);
  const lowest = points.reduce((a, b) => (b[1] < a[1] ? b : a));
  const size = Math.abs(lowest[1]);
  const colour = size < noise ? 'blue' : lowest[1] < 0 ? 'red' : 'green';
  const figureText = size < noise ? 'about 0' : size < 1e-4 ? lowest[1].toExponential(1) : lowest[1].toPrecision(2);
  const textAnchor = lowest[0] < 1.08 ? 'start' : lowest[0] > 1.42 ? 'end' : 'middle';
  const { marks, legend } = curves([
    {
      label: `c = ${limit && certainDigits(limit.c, 5)}, the most that k = ${k} allows`,
      colour: 'grey',
      dashes: '4 3',
      width: 1.5,
      points: limit ? marginOf(limit.c) : [],
    },
    { label: 'this c', colour, width: 2.5, points },
  ]);
  return {
    title: `The margin for c = ${c} and k = ${k}`,
    caption: 'The bound minus the Poisson tail, for the eye only. Below zero, the bound is false.',
    x: { label: 'γ = E[S]/k' },
    y: { label: 'Bound − tail', domain: [Math.min(-0.004, 1.5 * lowest[1]), Math.max(0.01, 3 * size)] },
    layout: { marginLeft: 54, height: 250 },
    legend: legend?.toReversed(),
    marks: [
      Plot.areaY(points, { x: '0', y: ([, y]) => Math.min(0, y), fill: paint('red'), fillOpacity: 0.2 }),
      Plot.ruleY([0]),
      ...marks,
      dots([lowest], colour, { r: 4.5 }),
      note(`lowest: ${figureText.replaceAll('-', '−')}`, lowest, colour, { dy: 16, textAnchor }),
    ],
  };
}

function tailChart(c: Rational, k: number): Chart {
  const tail = pointsOf(poissonCurves([k]), 'value');
  return {
    title: 'The bound and the tail',
    caption:
      'Many unlikely trials give the Poisson tail, which is the worst case. A larger c pulls the bound down to it. For the eye only.',
    x: { label: 'γ = E[S]/k' },
    y: { label: 'Pr[S < k]', domain: [0, 0.5] },
    layout: { height: 250 },
    ...curves([
      { label: 'the bound', colour: 'blue', points: pointsOf(boundCurve(c), 'value') },
      { label: `the Poisson tail, k = ${k}`, colour: 'amber', dashes: '7 3', points: tail },
    ]),
  };
}

/** The two plots for one k. */
export function plots(request: Pick<Request, 'fields'>): Reply {
  const [c, k] = [constantOf(request), Number(request.fields.k)];
  const claim = `poissonCdf(${k - 1}, ${k}*g) <= exp(-g)*(e/2)^exp(${c}*(1 - g))`;
  const link = markup` <a href="${addressOf({ claim, for: 'g=1..1.5' })}">Give this curve to the prover.</a>`;
  return fill({ margin: figure(draw(marginChart(c, k)), link), tails: figure(draw(tailChart(c, k))) });
}

function witnessAgainst(c: Rational): Content {
  const found = counterexampleTo(c);
  if (!found) throw new UndecidedError('c is too near the largest valid constant for a witness to be found');
  const { k, gamma, n, p, binomial, bound } = found;
  const digits = [7, 12, 20].find((d) => certainDigits(binomial, d - 2) !== certainDigits(bound, d - 2)) ?? 30;
  const [actual, allowed] = [binomial, bound].map((x) => certainDigits(x, digits));
  return prose(
    `Take k = ${k} and ${n} trials of chance ${p}, so that γ = ${gamma}. Then Pr[S < ${k}] = ${actual}, which is above the bound of ${allowed}`,
  );
}

const assumed = [
  ...poissonReduction,
  premises.logConcavity,
  premises.largestC,
  'The steps that do not depend on your c, such as that ln P_c is convex in γ. The statement theorem-5-sharp proves them in the report, and the page does not repeat that.',
];

/** The plots, and then the certified verdict for all k with the ratio. */
export function* judge(request: Request): Iterable<Reply> {
  yield plots(request);
  const c = constantOf(request);
  sharp ??= sharpConstant(bits);
  const holds = sharp.c.isAbove(c);
  const largest = certainDigits(sharp.c, 22);
  const finding = holds
    ? markup`${badge('proved')} c = ${String(c)} holds for every k and every γ ≥ 1. It is below ${largest}, the largest valid constant, which k = ${sharp.k} sets.`
    : markup`${badge('refuted')} c = ${String(c)} fails. ${witnessAgainst(c)}`;
  const { ratio, beta } = bestRatio(
    paperTail((precision) => Enclosure.of(c, precision)),
    40,
  );
  const gives = holds ? "With this c, the paper's formula gives" : "If it held, the paper's formula would give";
  const basis = holds
    ? markup`machine: your browser has enclosed the largest c for each k from 2 to ${sharp.settledFrom - 1}, and a tangent bound settles every larger k`
    : 'machine: your browser has enclosed both sides at the witness, and they do not overlap';
  yield fill({
    status: markup`<p>${finding}</p><p>${gives} the ratio <b>${certainDigits(ratio, 7)}</b> at β = ${certainDigits(beta, 5)}</p>`,
    result: facts([
      ['Basis', basis],
      [
        'Assumes',
        holds
          ? markup`<details><summary>${assumed.length} premises</summary>${list(assumed.map(prose))}</details>`
          : 'nothing',
      ],
      [
        'To repeat',
        markup`<code class="command">minsum search c</code> and <code class="command">minsum ratio --tail 'tailBound(g, ${String(c)})'</code>`,
      ],
    ]),
  });
}
