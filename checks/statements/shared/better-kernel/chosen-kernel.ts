// The kernel that the statements are about, as `minsum search kernel` found it, and the bound that is claimed for it.
import { type TailBrackets, bracketTail } from '../../../../bounds/kernels/tail-brackets.js';
import { exactKernel } from '../../../../bounds/kernels/shape.js';
import { envelopeTail } from '../../../../bounds/tails/envelope.js';

export const shape = { knots: [0, 0.2, 0.39, 0.64, 1.11], slopes: [4.13, 3.22, 2.2, 1.04, 2.02] };
export const kernel = exactKernel(shape);
export const claimed = '4.32';

let brackets: TailBrackets | undefined;

export function envelopeBrackets(): TailBrackets {
  return (brackets ??= bracketTail(envelopeTail(1), kernel.lastSlope, 5e-5));
}
