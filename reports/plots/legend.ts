// Plot's own legends are HTML and show no dashes. This one is SVG, so it goes with the plot into a file.
import { type Markup, markup, shortened, visible } from '../markup/html.js';
import { type Colour, paint } from '../markup/palette.js';

export interface LegendEntry {
  readonly label: string;
  readonly colour: Colour;
  /** A line by default. */
  readonly shape?: 'dot' | 'ring' | 'box';
  readonly dashes?: string;
  readonly width?: number;
  readonly opacity?: number;
}

/** No font is at hand to measure, so this errs on the wide side. */
export function textWidth(text: string, fontSize: number): number {
  const ems = (c: string): number => {
    if (/[ .,:;()[\]'fijlrt-]/.test(c)) return 0.39;
    if (/[A-LN-VX-Z=<>+−&#~^]/.test(c)) return 0.84;
    return /[MWmw@%]|[^ -\u02ff\u03b1-\u03c9]/u.test(c) ? 1.1 : 0.64;
  };
  return Math.ceil(fontSize * [...text].reduce((sum, c) => sum + ems(c), 0));
}

/** As much of a user's label as fits the width. */
export function fitted(label: string, width: number): string {
  const text = visible(shortened(label, 40));
  let length = 40;
  while (length > 1 && textWidth(shortened(text, length), 12.5) > width) length--;
  return shortened(text, length);
}

function swatch({ colour, shape, dashes = 'none', width = 2, opacity = 1 }: LegendEntry): Markup {
  const tone = paint(colour);
  if (shape === 'dot') return markup`<circle cx="16" r="3.5" fill="${tone}"/>`;
  if (shape === 'ring') return markup`<circle cx="16" r="3" fill="none" stroke="${tone}"/>`;
  if (shape === 'box') return markup`<rect x="8" y="-6" width="14" height="12" fill="${tone}" opacity="${opacity}"/>`;
  return markup`<path d="M0,0h22" stroke="${tone}" stroke-width="${width}" stroke-dasharray="${dashes}"/>`;
}

const lineHeight = 19;

/** The entries in rows, like words. */
export function legendOf(entries: readonly LegendEntry[], width: number): { body: Markup; height: number } {
  let [x, row] = [0, 0];
  const items = entries.map((entry) => {
    const needs = 27 + textWidth(entry.label, 12.5);
    if (x > 0 && x + needs > width) [x, row] = [0, row + 1];
    const at = x;
    x += needs + 14;
    return markup`<g transform="translate(${at},${(row + 0.5) * lineHeight})">${swatch(entry)}<text x="27" dy="0.32em">${entry.label}</text></g>`;
  });
  return { body: markup`${items}`, height: entries.length > 0 ? (row + 1) * lineHeight + 4 : 0 };
}
