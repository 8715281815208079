import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DomainError, Rational, UndecidedError } from '../../../bounds/index.js';
import { majorantOf, upperBracketOf } from '../../../bounds/kernels/majorant.js';
import { exactKernel } from '../../../bounds/kernels/shape.js';
import { idealTail } from '../../../bounds/tails/paper-tail.js';
import { kernelCertificate, kernelRatio, recheck } from '../../../checks/index.js';
import { proveByBoxes } from '../../../checks/constants/kernels/boxes.js';
import { fourPieces, shapes } from '../../bounds/kernels/helpers.js';

const twoPieces = { knots: [0, '1/3'], slopes: [3.5, '33/8'] };
const withBound = (certificate, bound) => ({ ...certificate, claim: certificate.claim.replace(/[^ ]*$/, bound) });

/** The upper end has a certificate, and the same proof fails for the lower end. */
function expectCertified(shape, tail) {
  const { lo, hi } = kernelRatio(shape, { tail, digits: 2 }).ratio.toText(6);
  const certificate = JSON.parse(JSON.stringify(kernelCertificate(shape, hi, { tail })));
  expect(recheck(certificate).valid).toBe(true);
  expect(recheck(withBound(certificate, lo)).reason).toMatch(/ratio may be above the bound/);
  return certificate;
}

test.each([
  ['weak', 'tailBound(g, 0)'],
  ['theorem5', 'tailBound(g, 1)'],
  ['sharp', 'tailBound(g, 12.56915278675680688577)'],
  ['envelope', 'envelope(g)'],
  ['ideal', 'exp(-g)'],
  ['exp(1-γ)', 'exp(1 - g)'],
  ['(1+g)*exp(-g)', '(1+g)*exp(-g)'],
  ['max(1-g/2, exp(-g))', 'max(1-g/2, exp(-g))'],
])('the tail %s is certified as %s', { tags: 'long' }, (tail, written) => {
  expect(expectCertified(twoPieces, tail).claim).toContain(`kernelRatio(s, d, [0, 1/3], [3.5, 4.125], ${written}) <= `);
});

test('so are kernels with sharp bends', () => {
  fc.assert(
    fc.property(shapes, (shape) => void expectCertified(shape, 'weak')),
    { seed: 1, numRuns: 3, unbiased: true },
  );
});

test('so is a kernel whose integral only just converges', () => {
  expect(expectCertified({ knots: [0], slopes: [1.0000001] }, 'envelope').claim).toMatch(/<= 100\d{5}$/);
});

test('a bound that is false gets no certificate, and neither does an integral that diverges', () => {
  for (const bound of ['4.32', 4, 0, -1])
    expect(() => kernelCertificate(fourPieces, bound, { tail: 'envelope' })).toThrow(UndecidedError);
  expect(() => kernelCertificate(fourPieces, 100, { tail: 'exp(-g/3)' })).toThrow(DomainError);
});

test('the boxes give up on a bound that the doubles wrongly took to be true', () => {
  const kernel = exactKernel({ knots: [0], slopes: [2] });
  const bracket = upperBracketOf(majorantOf(idealTail, kernel.lastSlope, 1e-3));
  // With e^−γ the value is 2·√e·(1 + 1/e) = 4.5105….
  expect(proveByBoxes(kernel, bracket, Rational.of('4.51'))).toBeUndefined();
  expect(proveByBoxes(kernel, bracket, Rational.of('4.52'))).toMatchObject({ rule: 'split' });
});
