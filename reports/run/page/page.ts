import type { Run } from '../../../checks/verify/run.js';
import { type Content, type Markup, joined, markup } from '../../markup/html.js';
import { page } from '../../markup/page.js';
import { figure } from '../../plots/chart.js';
import type { RunPlot } from '../../plots/statements/list.js';
import { commandOf } from '../details.js';
import { paperAuthors, paperTitle, provenance, reportTitle } from '../overview.js';
import { isBeyond, partsOf } from '../statement-groups.js';
import { firstScreen } from './first-screen.js';
import { dependencyGraph } from './graph.js';
import { section } from './section.js';
import { badge } from './verdicts.js';

function credit({ sources, file }: RunPlot): Markup {
  const links = sources.map(({ id, verdict, recorded }) => [
    markup`<a href="#${id}">${id}</a>`,
    verdict !== recorded && markup` (${badge(verdict)})`,
  ]);
  return markup`<span class="aside">From ${joined(links, ', ')}<span class="back"> · <a href="${file}">SVG</a></span></span>`;
}

function gallery(plots: readonly RunPlot[]): Content {
  return (
    plots.length > 0 && markup`<div class="columns plots">${plots.map((plot) => figure(plot, credit(plot)))}</div>`
  );
}

export function runPage(run: Run, plots: readonly RunPlot[], explore?: string): string {
  const beyond = plots.filter(({ sources }) => sources.some(isBeyond));
  const chapters = [
    {
      anchor: 'Plots',
      title: 'Plots',
      introduction: 'The curves are for the eye. No verdict rests on them.',
      body: gallery(plots.filter((plot) => !beyond.includes(plot))),
    },
    {
      anchor: 'Graph',
      title: 'What rests on what',
      introduction:
        'An arrow runs from a statement to one that uses it. It is dashed where the first is named as a premise, and so does not limit the verdict of the second. Each box leads to its section.',
      body: run.results.length > 0 && dependencyGraph(run.results),
    },
    ...partsOf(run.results).map((part) => ({
      ...part,
      body: [part.results.some(isBeyond) && gallery(beyond), part.results.map((result) => section(result, run))],
    })),
  ].filter(({ body }) => body);
  return page(
    reportTitle,
    markup`<header><h1>${reportTitle}</h1>
      <p class="aside"><cite>${paperTitle}</cite>. ${paperAuthors}.</p>
      <nav>${chapters.map(({ anchor, title }) => markup`<a href="#${anchor}">${title}</a>`)}${explore && markup`<a href="${explore}">Try it yourself</a>`}</nav></header>
      <main>${firstScreen(run)}
      ${chapters.map(({ anchor, title, introduction, body }) => markup`<h2 id="${anchor}">${title}</h2><p>${introduction}</p>${body}`)}</main>
      <footer class="aside"><p>${provenance(run)} To repeat it: <code>${commandOf(run.settings, run.settings.ids)} --out DIR</code></p>
      <p>This page is drawn from <a href="results.json">results.json</a> alone, and <a href="report.md">report.md</a> has its text.</p></footer>`,
  );
}
