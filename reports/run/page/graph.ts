import { type StatementResult, verdicts } from '../../../checks/verify/statement.js';
import { type Content, type Markup, markup } from '../../markup/html.js';
import { type Layout, type Link, boxHeight, layered, stacked } from './graph-layout.js';
import { badge, sign, signPaths } from './verdicts.js';

/** Past this, a drawing is slow to lay out and no help to read. */
const mostLinks = 200;

function node({ id, x, y, width }: Layout['boxes'][number], result?: StatementResult): Markup {
  const box = markup`<rect width="${width}" height="${boxHeight}" rx="5"/><text x="26" y="${boxHeight / 2}" dy="0.33em">${id}</text>`;
  const at = `translate(${x},${y})`;
  if (!result) return markup`<g class="absent" transform="${at}"><title>${id} is not in this run</title>${box}</g>`;
  const { verdict, title } = result;
  return markup`<a href="#${id}"><g class="${verdict}" transform="${at}"><title>${title}: ${verdict}</title>${box}<path class="mark" transform="translate(8,7) scale(.86)" d="${signPaths[verdict]}"/></g></a>`;
}

function isPremise({ from, to }: Link, results: readonly StatementResult[]): boolean {
  return results.some(({ id, assumes }) => id === to && assumes.some((premise) => premise.startsWith(`${from}:`)));
}

function drawing(kind: string, { width, height, boxes, paths }: Layout, results: readonly StatementResult[]): Markup {
  const edges = [...paths].map(
    ([link, path]) =>
      markup`<path class="edge${isPremise(link, results) && ' premise'}" d="${path}" marker-end="url(#Arrow-${kind})"/>`,
  );
  // A node is followed by a copy of its links, which shows while it is pointed at.
  const nodes = boxes.map((box) => {
    const own = [...paths].flatMap(([{ from, to }, path]) => (from === box.id || to === box.id ? path : []));
    return [
      node(
        box,
        results.find(({ id }) => id === box.id),
      ),
      markup`<path class="lit" d="${own.join('')}"/>`,
    ];
  });
  return markup`<svg class="graph ${kind}" width="${width}" viewBox="0 0 ${width} ${height}" role="group" aria-label="Dependency graph">
    <marker id="Arrow-${kind}" markerWidth="7" markerHeight="6" refY="3" orient="auto"><path d="M0,0L7,3L0,6z"/></marker>${edges}${nodes}</svg>`;
}

export function dependencyGraph(results: readonly StatementResult[]): Content {
  const all = results.flatMap(({ id, uses }) =>
    [...new Set(uses)].flatMap((from): Link[] => (from === id ? [] : [{ from, to: id }])),
  );
  const links = all.length > mostLinks ? [] : all;
  const ids = [...new Set(links.flatMap(({ from, to }) => [to, from]))];
  const alone = results.filter(({ id }) => !ids.includes(id));
  const chips = alone.map(
    ({ id, verdict, title }) =>
      markup`<li><a class="${verdict}" href="#${id}" title="${title}: ${verdict}">${sign(verdict)}${id}</a></li>`,
  );
  const isAbsent = ids.some((id) => !results.some((result) => result.id === id));
  const key = verdicts.filter((verdict) => results.some((result) => result.verdict === verdict)).map(badge);
  return [
    markup`<div class="key">${key}${isAbsent && markup`<span class="aside">no sign: not in this run</span>`}</div>`,
    links.length > 0 && [
      drawing('wide', layered(ids, links), results),
      drawing('narrow', stacked(ids, links), results),
    ],
    alone.length > 0 &&
      markup`<p class="aside">${all.length > mostLinks ? 'There are too many links to draw:' : 'These stand alone:'}</p><ul class="chips">${chips}</ul>`,
  ];
}
