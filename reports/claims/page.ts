import type { ClaimOutcome } from '../../prover/claim-file/check.js';
import type { MarginCurves } from '../../prover/claim-file/margin.js';
import { type Markup, markup, shortened } from '../markup/html.js';
import { facts, page } from '../markup/page.js';
import { type Chart, curves, dots, draw, figure, level, note } from '../plots/chart.js';
import { badge } from '../run/page/verdicts.js';
import type { ReportFiles } from '../run/report.js';
import { claimsJson, readingOf, remark, tally } from './text.js';

const looks = [{ colour: 'blue' }, { colour: 'amber', dashes: '7 3' }, { colour: 'green', dashes: '2 3' }] as const;

function marginChart({ variable, integer, curves: all, witness }: MarginCurves): Chart | undefined {
  const series = all.map(({ label, points }, i) => ({ label: shortened(label, 50), points, ...looks[i] }));
  const heights = series
    .flatMap(({ points }) => points.map(([, y]) => y))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (heights.length === 0) return undefined;
  // A margin that grows without bound would flatten the part that matters, where it is near zero.
  const low = Math.min(0, witness?.[1] || 0, heights[Math.floor(0.1 * heights.length)]);
  const high = Math.min(
    heights[heights.length - 1],
    5 * Math.max(heights[heights.length >> 1], 0) || Infinity,
    -8 * low || Infinity,
  );
  const span = Math.max(high, 0) - low || 1;
  const { marks, legend } = curves(series);
  const marked = witness?.every(Number.isFinite)
    ? [dots([witness], 'red', { r: 4.5 }), note('witness', witness, 'red', { dy: 14 })]
    : [];
  return {
    title: 'The margin',
    caption: 'The larger side minus the smaller, for the eye only. Below zero, the claim is false.',
    x: { label: variable },
    y: { label: '', domain: [low - 0.12 * span, low + 1.05 * span], tickFormat: '.3~g' },
    layout: { height: 220, marginLeft: 58, marginTop: 10 },
    legend: legend?.filter(({ label }) => label !== ''),
    marks: [
      level(0),
      ...(integer ? series.map(({ points, colour }) => dots(points, colour, { r: 2.5, clip: true })) : marks),
      ...marked,
    ],
  };
}

/** A file name that is safe, and that no other claim has. */
function certificatePath({ claim }: ClaimOutcome, index: number): string {
  return `certificates/${index + 1}-${claim.name.replace(/[^\w.-]+/g, '-').slice(0, 60)}.json`;
}

function section(outcome: ClaimOutcome, index: number): Markup {
  const { claim, result, margin } = outcome;
  const chart = margin && marginChart(margin);
  const code = (texts: readonly string[]): Markup | false =>
    texts.length > 0 && markup`<code>${shortened(texts.join(', '), 2000)}</code>`;
  const read = readingOf(outcome);
  const path = certificatePath(outcome, index);
  const rows = facts([
    ['Verdict', markup`${badge(result.verdict)} ${remark(outcome)}`],
    ['Claim', code([claim.typed])],
    ['Read as', read !== claim.typed && code([read])],
    ['For', code(claim.ranges)],
    ['For integers', code(claim.integers)],
    ['Given', code(claim.given)],
    ['Certificate', result.verdict === 'proved' && markup`<a href="${path}">${path}</a>`],
  ]);
  return markup`<section id="claim-${index + 1}"><h2>${claim.name}</h2>
    <div class="columns plots"><div>${rows}</div>${chart && figure(draw({ ...chart, title: `The margin of claim ${index + 1}` }))}</div></section>`;
}

/** The page of a file of claims, its results and a certificate for each proof. The page comes last. */
export function claimsReport(outcomes: readonly ClaimOutcome[], file: string): ReportFiles {
  const certificates = outcomes.flatMap((outcome, i) =>
    outcome.result.verdict === 'proved'
      ? [[certificatePath(outcome, i), `${JSON.stringify(outcome.result.certificate)}\n`]]
      : [],
  );
  const title = `The claims of ${shortened(file, 160)}`;
  const contents = outcomes.map(
    ({ claim, result }, i) =>
      markup`<tr><td>${badge(result.verdict)}</td><td><a href="#claim-${i + 1}">${claim.name}</a></td><td>${claim.expected === 'refuted' && 'expected to be false'}</td></tr>`,
  );
  const body = markup`<h1>${title}</h1>
    <main><p>${tally(outcomes)}</p><table><tbody>${contents}</tbody></table>${outcomes.map(section)}</main>
    <footer class="aside">Made by minsum prove. To check a proof again, run minsum recheck on its certificate.</footer>`;
  return {
    ...Object.fromEntries(certificates),
    'claims.json': `${JSON.stringify(claimsJson(outcomes), null, 2)}\n`,
    'index.html': page(title, body),
  };
}
