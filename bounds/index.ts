export { Enclosure, type EnclosureJson, type Operand } from './arithmetic/enclosure.js';
export { type Exact, Rational } from './arithmetic/rational.js';
export { DomainError, InputError, UndecidedError } from './errors.js';
export { type Evaluation, evaluate } from './evaluate.js';
export {
  type Accuracy,
  type CdfOptions,
  bernoulliSumCdf,
  binomialCdf,
  claim21,
  envelope,
  poissonCdf,
  r,
  tailBound,
} from './functions.js';
