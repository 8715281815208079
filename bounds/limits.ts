/** What is refused, so that no input can run away with time or memory. docs/reference/limits.md lists them for users. */
export const limits = {
  digits: 10_000,
  integralDigits: 1_000,
  envelopeDigits: 7,
  expressionLength: 1_000_000,
  /** Brackets inside brackets. */
  nesting: 100,
  /** Operations applied one to the result of another, as in a long sum. */
  depth: 1_000,
  /** The k of a Poisson or binomial CDF. */
  count: 10n ** 9n,
  trials: 10n ** 30n,
  probabilities: 100_000,
  /** The k of a CDF that is written out term by term, because its parameter is a variable. */
  expandedCount: 200,
  /** The largest factorial that is written out as a whole number. */
  exactFactorial: 2_000,
  polygammaOrder: 100,
  /** The terms of a sum or a product that is written out, and of all those in one expression. */
  writtenTerms: 5_000,
  allWrittenTerms: 200_000,
  /** The terms of a longer sum that are added one by one. */
  addedTerms: 1_000_000,
  kernelPieces: 32,
  kernelDigits: 5,
  /** The pieces of a kernel that is searched for. */
  searchedPieces: 16,
  certificateLength: 32 * 2 ** 20,
} as const;
