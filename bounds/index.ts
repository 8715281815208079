export { Enclosure, type EnclosureJson, type Operand } from './arithmetic/enclosure.js';
export { type Exact, Rational } from './arithmetic/rational.js';
export { DomainError, InputError, UndecidedError } from './errors.js';
