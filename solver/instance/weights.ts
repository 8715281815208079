// A number here stands for the decimal that it prints as. That is the typed one whenever it has at most 15 digits.

/** Inside this range no cost overflows or underflows. */
const weightRange = { least: 1e-100, most: 1e100 } as const;

/** Why a number cannot be a weight, if it cannot. */
export function weightProblem(weight: number): string | undefined {
  if (!(weight > 0)) return `the weight must be positive, not ${weight}`;
  if (weight >= weightRange.least && weight <= weightRange.most) return undefined;
  return `the weight ${weight} is outside the range from ${weightRange.least} to ${weightRange.most}`;
}

/** An unsigned decimal as digits · 10^exponent, with no zeros at either end of the digits. */
function splitDecimal(text: string): { digits: string; exponent: number } {
  const [mantissa, power = '0'] = text.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const padded = (whole + fraction).replace(/^[+0]+/, '');
  let end = padded.length;
  while (padded[end - 1] === '0') end--;
  const exponent = end === 0 ? 0 : Number(power) - fraction.length + padded.length - end;
  return { digits: padded.slice(0, end), exponent };
}

/** Whether Number(text) stands for another decimal than this text. A reader then sets `roundedWeights`. */
export function losesDigits(text: string): boolean {
  if (text.length <= 15) return false;
  const [typed, held] = [splitDecimal(text), splitDecimal(String(Number(text)))];
  return typed.digits !== held.digits || typed.exponent !== held.exponent;
}

export const roundedWeightsNotice =
  'some weights have more digits than a double holds and were rounded; the lower bound allows for that, ' +
  'and no order is called optimal';

/** The fewest decimal places that write all the weights. */
export function decimalPlaces(weights: Iterable<number>): number {
  let places = 0;
  for (const weight of weights) {
    if (!Number.isInteger(weight)) places = Math.max(places, -splitDecimal(String(weight)).exponent);
  }
  return places;
}

/** weight · 10^places, exactly. `places` is at least the weight's own. */
export function inUnits(weight: number, places: number): bigint {
  if (places === 0 && Number.isSafeInteger(weight)) return BigInt(weight);
  const { digits, exponent } = splitDecimal(String(weight));
  return BigInt(digits + '0'.repeat(exponent + places));
}
