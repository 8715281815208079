import { expect, test } from 'vitest';
import { exactKernel } from '../../../bounds/kernels/shape.js';
import { supremum } from '../../../bounds/kernels/supremum.js';
import { envelopeTail } from '../../../bounds/tails/envelope.js';

test('an upper bound below an exact case is an error, not an enclosure', () => {
  // The first worst case reads the hinges before the turn is asked for. The boxes then get those of a better kernel.
  const [poor, good] = [1.05, 2].map((beta) => exactKernel({ knots: [0], slopes: [beta] }));
  let current = poor;
  const switching = {
    lastSlope: poor.lastSlope,
    get hinges() {
      return current.hinges;
    },
    get turn() {
      return (current = good).turn;
    },
  };
  expect(() => supremum(switching, envelopeTail(1), { width: 0.01 })).toThrow(/below the ratio of an exact case/);
});
