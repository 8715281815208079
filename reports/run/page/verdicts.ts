// Each verdict has a shape as well as a colour. The shapes are drawn, since fonts differ in which signs they have.
import type { Verdict } from '../../../checks/verify/statement.js';
import { type Markup, markup } from '../../markup/html.js';

/** Paths in a square of side 14: a tick, a ring, a cross, quotation marks and a question mark. */
export const signPaths: Record<Verdict, string> = {
  proved: 'M2 7.5l3.5 3.5L12 3',
  tested: 'M2.5 7a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  refuted: 'M3 3l8 8M11 3l-8 8',
  cited: 'M5.5 3.5Q3 5 3 10h2V8H3M11.5 3.5Q9 5 9 10h2V8H9',
  undecided: 'M4 4.5a3 3 0 1 1 4.5 2.4Q7 7.7 7 9M7 12.5v.1',
};

export function sign(verdict: Verdict): Markup {
  return markup`<svg class="sign" viewBox="0 0 14 14" aria-hidden="true"><path d="${signPaths[verdict]}"/></svg>`;
}

export function badge(verdict: Verdict): Markup {
  return markup`<span class="verdict ${verdict}">${sign(verdict)}${verdict}</span>`;
}
