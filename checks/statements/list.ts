import type { Statement } from '../verify/statement.js';
import { claim21 } from './constants/claim-21.js';
import { constant4509, constant45232, constant4642, constant49102 } from './constants/ratio-constants.js';
import { claim39 } from './tails/claim-39.js';
import { conjecture } from './tails/conjecture-13.3.js';
import { theorem30 } from './tails/theorem-30.js';
import { theorem5Sharp } from './tails/theorem-5-sharp.js';
import { theorem5 } from './tails/theorem-5.js';

/** Every statement, with the headline findings first. */
export const statements: readonly Statement[] = [
  theorem5,
  constant4642,
  conjecture,
  theorem5Sharp,
  constant45232,
  theorem30,
  claim39,
  constant49102,
  constant4509,
  claim21,
];
