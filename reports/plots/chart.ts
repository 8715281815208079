// Every plot has one size, chosen so that its text is legible when it fills a phone's width or half a desktop's.
import * as Plot from '@observablehq/plot';
import { type DomNode, documentOf, svgSource } from '../markup/dom.js';
import { Markup, markup } from '../markup/html.js';
import { type Colour, paint, paletteStyle, sansSerif } from '../markup/palette.js';
import { prose } from '../markup/prose.js';
import { type LegendEntry, legendOf } from './legend.js';

const chartWidth = 440;

export interface Chart {
  readonly title: string;
  /** One line on what is drawn. */
  readonly caption: string;
  readonly x: Plot.ScaleOptions & { readonly label: string };
  readonly y: Plot.ScaleOptions & { readonly label: string };
  readonly marks: readonly Plot.Markish[];
  readonly legend?: readonly LegendEntry[];
  /** Overrides the height, the margins and the like. */
  readonly layout?: Plot.PlotOptions;
}

export type Point = readonly [x: number, y: number];

/** A curve, told from the others by its dashes as well as by its colour. */
export interface Series extends LegendEntry {
  readonly points: readonly Point[];
}

export function line({ points, colour, dashes, width = 2 }: Series, options: Plot.LineOptions = {}): Plot.Markish {
  const stroke = { stroke: paint(colour), strokeWidth: width, strokeDasharray: dashes, strokeLinecap: 'butt' };
  return Plot.line(points, { ...stroke, clip: true, ...options });
}

/** The lines and the legend of those series that have points. */
export function curves(all: readonly Series[]): Pick<Chart, 'marks' | 'legend'> {
  const legend = all.filter(({ points }) => points.length > 0);
  return { legend, marks: legend.map((series) => line(series)) };
}

export function dots(points: readonly Point[], colour: Colour, options: Plot.DotOptions = {}): Plot.Markish {
  return Plot.dot(points, { r: 3.5, fill: paint(colour), stroke: paint('paper'), strokeWidth: 1, ...options });
}

/** Words at a point, with a halo that keeps them clear of the lines. */
export function note(text: string, at: Point, colour: Colour, options: Plot.TextOptions = {}): Plot.Markish {
  const halo = { stroke: paint('paper'), strokeWidth: 4, strokeLinejoin: 'round' };
  return Plot.text([at], { text: () => text, fill: paint(colour), ...halo, ...options });
}

/** A horizontal line that the data is to be compared with. */
export function level(y: number, colour: Colour = 'ink'): Plot.Markish {
  return Plot.ruleY([y], { stroke: paint(colour), strokeDasharray: '5 3' });
}

export interface Drawing {
  readonly title: string;
  readonly caption: string;
  readonly height: number;
  readonly body: Markup;
}

export function draw({ title, caption, x, y, marks, legend = [], layout }: Chart): Drawing {
  const key = legendOf(legend, chartWidth);
  const { height = 280 } = layout ?? {};
  const plot = Plot.plot({
    document: documentOf() as Plot.PlotOptions['document'],
    width: chartWidth,
    marginTop: 26,
    marginRight: 14,
    marginBottom: 42,
    marginLeft: 46,
    ...layout,
    height,
    x: { ticks: 6, labelAnchor: 'center', labelArrow: 'none', labelOffset: 38, tickSize: 4, ...x },
    y: { ticks: 6, grid: true, labelAnchor: 'top', labelArrow: 'none', tickSize: 0, tickPadding: 6, ...y },
    marks: [...marks, Plot.frame({ anchor: 'bottom', stroke: paint('grey') })],
  }) as unknown as DomNode;
  const body = markup`<g text-anchor="middle">${svgSource(plot.childNodes, `Clip-${title.replace(/\W+/g, '-')}`)}</g><g transform="translate(0,${height + 4})">${key.body}</g>`;
  return { title, caption, height: height + 4 + key.height, body };
}

/** For a page, which has the colours, and shows the title and the caption as text. */
export function figure({ title, caption, height, body }: Drawing, credit?: Markup): Markup {
  return markup`<figure><h3>${title}</h3>
    <svg role="img" aria-label="${title}" viewBox="0 0 ${chartWidth} ${height}" font-size="12.5" fill="currentColor">${body}</svg>
    <figcaption>${prose(caption)}${credit}</figcaption></figure>`;
}

/** An SVG file, with its own colours and background. */
export function svgFile({ title, caption, height, body }: Drawing): string {
  const margin = 14;
  const [across, down] = [chartWidth + 2 * margin, height + 2 * margin + 26];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${Math.round(1.2 * across)}" viewBox="0 0 ${across} ${down}" font-size="12.5" fill="currentColor">
    <title>${title}</title><desc>${caption}</desc>
    <style>${new Markup(paletteStyle)}svg{color:var(--ink);font-family:${sansSerif}}</style>
    <rect width="${across}" height="${down}" rx="6" fill="${paint('paper')}"/>
    <text x="${margin}" y="${margin + 13}" font-size="14.5" font-weight="600">${title}</text>
    <g transform="translate(${margin},${margin + 26})">${body}</g>
    </svg>
  `.source;
}
