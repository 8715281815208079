import { z } from 'zod';

/** A plain decimal in a saved case. At most 15 digits, so that its double compares as it does. */
export function decimalText(range: string, within: (value: number) => boolean): z.ZodType<string> {
  const valid = (text: string): boolean => text.length <= 15 && /^\d+(\.\d+)?$/.test(text) && within(Number(text));
  return z.string().refine(valid, `expected a decimal ${range}`);
}

export const probability = decimalText('from 0 to 1', (p) => p <= 1);
