// What the page offers to start from.
import type { Fields } from './messages.js';

const tailClaim = (c: string): string => `poissonCdf(1, 2*g) <= exp(-g)*(e/2)^exp(${c}*(1 - g))`;

/** Claims by their titles. */
export const exampleClaims: Readonly<Record<string, Fields>> = {
  'An exponential above its tangent': { claim: 'exp(-x) >= 1 - x', for: 'x=0..inf' },
  'The conjectured c = 13.3, for k = 2': { claim: tailClaim('13.3'), for: 'g=1..1.5' },
  'The same with c = 12.569': { claim: tailClaim('12.569'), for: 'g=1..1.5' },
  'Two variables, cut into boxes': { claim: 'sin(x) + sin(y) + sin(x + y) < 2.6', for: 'x=0..pi\ny=0..pi' },
  'Two variables, and false': { claim: '(1 + x)^p >= 1 + p*x', for: 'x=0..2\np=0..2' },
  'A side condition': { claim: 'log(x)/(x - 1) <= 1/sqrt(x)', for: 'x>0', given: 'x != 1' },
  'Every whole number': { claim: '(1 + 1/n)^n < e', 'for-int': 'n=1..inf' },
};

/** The titles of files in examples/, which the build copies into the page. */
export const exampleFiles: Readonly<Record<string, string>> = {
  'search-intents.json': 'Search results, k up to 3',
  'test-suite.json': 'Tests and weighted faults',
  'faults.csv': 'A table of tests',
  'triangle.json': 'Vertex cover of a triangle',
  'roads.csv': 'Vertex cover of roads',
};
