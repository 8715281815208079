import type { ClaimOutcome } from '../../prover/claim-file/check.js';
import { type Markup, markup, shortened } from '../markup/html.js';
import { facts, page } from '../markup/page.js';
import { draw, figure } from '../plots/chart.js';
import { badge } from '../run/page/verdicts.js';
import type { ReportFiles } from '../run/report.js';
import { marginChart } from './charts.js';
import { claimsJson, readingOf, remark, tally } from './text.js';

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
