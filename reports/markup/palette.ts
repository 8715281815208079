// Each colour, in light and in dark. Text colours have a contrast of at least 4.5 against `paper` and `panel`.
const palette = {
  paper: ['#ffffff', '#14171c'],
  panel: ['#f5f6f8', '#1d2128'],
  rule: ['#d9dde3', '#363c47'],
  ink: ['#1b1f27', '#e6e9ee'],
  grey: ['#5c6573', '#a0a9b7'],
  blue: ['#1b5fbf', '#7db4ff'],
  green: ['#17733f', '#62cf8f'],
  red: ['#bf2b25', '#ff8d85'],
  amber: ['#945c00', '#f0b84f'],
  purple: ['#7a44b8', '#c6a2f5'],
} as const;

export type Colour = keyof typeof palette;

export function paint(colour: Colour): string {
  return `var(--${colour})`;
}

function declarations(scheme: 0 | 1): string {
  return Object.entries(palette)
    .map(([name, values]) => `--${name}:${values[scheme]}`)
    .join(';');
}

/** Print is always light. */
export const paletteStyle = `:root{${declarations(0)}}@media screen and (prefers-color-scheme:dark){:root{${declarations(1)}}}`;

export const sansSerif = 'system-ui,-apple-system,Segoe UI,Roboto,Liberation Sans,sans-serif';
