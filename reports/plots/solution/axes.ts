import type { ScaleOptions } from '@observablehq/plot';

type Axis = Pick<ScaleOptions, 'domain' | 'ticks' | 'tickFormat'>;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });

/** Short at any scale, since weights may be of any size. */
function tickText(value: number): string {
  if (value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e15))
    return Number(value.toPrecision(6)).toExponential();
  return Math.abs(value) >= 1e4 ? compact.format(value) : String(Number(value.toPrecision(6)));
}

export const amountAxis: Axis = { tickFormat: tickText };

/** An axis with ticks at whole numbers only. */
export function slotAxis(from: number, to: number): Axis {
  const whole = Array.from(
    { length: Math.min(11, Math.floor(to) - Math.ceil(from) + 1) },
    (_, i) => Math.ceil(from) + i,
  );
  return { ...amountAxis, domain: [from, to], ticks: whole.length > 10 ? 6 : whole };
}
