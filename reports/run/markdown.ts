import type { Run } from '../../checks/verify/run.js';
import type { StatementResult } from '../../checks/verify/statement.js';
import { isTypeset } from '../markup/formula.js';
import { blocks, bullets, code, fenced, plain, table } from '../markup/markdown.js';
import type { RunPlot } from '../plots/statements/list.js';
import { type Detail, type Line, caveatOf, commandOf, detailsOf } from './details.js';
import { coqMarkdown } from './formal.js';
import * as overview from './overview.js';
import { isBeyond, partsOf } from './statement-groups.js';
import { nearness, verdictText } from './verdict-words.js';

const reference = (id: string): string => `[${id}](#${id})`;
const display = (tex: string): string => fenced(isTypeset(tex) ? 'math' : 'text', tex);

function lineText(line: Line): string {
  const spans = line.map((span) => {
    if (typeof span === 'string') return plain(span);
    return 'code' in span ? code(span.code) : `[${plain(span.text)}](${span.link})`;
  });
  return spans.join('');
}

function detailText({ name, lines }: Detail): string {
  const texts = lines.map(lineText);
  return `**${name}:**${texts.length === 1 ? ` ${texts[0]}` : texts.map((text) => `\n  - ${text}`).join('')}`;
}

function section(result: StatementResult, run: Run): string {
  const { id, title, verdict, recorded, source, claim, formula, summary } = result;
  return blocks(
    `### <a id="${id}"></a>${id}: ${plain(title)}`,
    `${plain(claim)} (${plain(source)})`,
    display(formula),
    coqMarkdown(result),
    caveatOf(result, run),
    `**${verdictText(result)}${verdict === recorded ? '' : `, but recorded as ${recorded}`}.** ${plain(summary)}`,
    bullets(detailsOf(result, run).map(detailText)),
  );
}

function firstScreen(run: Run): string {
  const surprises = overview
    .surprisesOf(run)
    .map(
      ({ id, verdict, recorded, summary }) =>
        `${reference(id)} is ${verdict}, but recorded as ${recorded}. ${plain(summary)}`,
    );
  const others = overview.findingsOf(run).map(({ id, text }) => `${plain(text)} (${reference(id)})`);
  const ratios = overview
    .ratiosOf(run)
    .map(({ id, tail, remark, paper, ratio, beta, verdict, invalid }) => [
      `[${plain(tail)}](#${id}) (${remark})`,
      ...[paper, ratio, beta, invalid ?? verdict].map(plain),
    ]);
  return blocks(
    ...overview.warningsOf(run).map((warning) => `> **${warning}**`),
    bullets(overview.countsOf(run).map(({ label, count, meaning }) => `**${count} ${label}:** ${meaning}`)),
    surprises.length > 0 && blocks('## Not as recorded', bullets(surprises)),
    ...overview
      .headlinesOf(run)
      .map(({ id, title, formula, text }) =>
        blocks(`## ${plain(title)}`, formula && display(formula), `${plain(text)} (${reference(id)})`),
      ),
    ratios.length > 0 &&
      blocks(
        '## Approximation ratios',
        overview.ratioIntroduction,
        table(overview.ratioHead, ratios),
        overview.ratioFootnote(run),
      ),
    others.length > 0 && blocks('## Other findings', bullets(others)),
  );
}

function plotText({ title, caption, file }: RunPlot): string {
  return `![${plain(title)}](${file})\n\n${plain(caption)}`;
}

export function runMarkdown(run: Run, plots: readonly RunPlot[]): string {
  const beyond = plots.filter(({ sources }) => sources.some(isBeyond));
  const own = plots.filter((plot) => !beyond.includes(plot));
  const parts = partsOf(run.results).map(({ title, introduction, results }) =>
    blocks(
      `## ${title}`,
      introduction,
      table(
        ['Statement', 'Subject', 'Verdict', 'Nearest case within'],
        results.map((one) => [reference(one.id), plain(one.title), verdictText(one), nearness(one.sampling) ?? '']),
      ),
      ...(results.some(isBeyond) ? beyond.map(plotText) : []),
      results.map((result) => section(result, run)).join('\n\n'),
    ),
  );
  return `${blocks(
    `# ${overview.reportTitle}`,
    `_${overview.paperTitle}_. ${overview.paperAuthors}.`,
    `${plain(overview.provenance(run))} To repeat it: ${code(`${commandOf(run.settings, run.settings.ids)} --out DIR`)}`,
    firstScreen(run),
    own.length > 0 && blocks('## Plots', ...own.map(plotText)),
    ...parts,
  )}\n`;
}
