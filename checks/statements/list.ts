import type { Statement } from '../verify/statement.js';
import { claim21 } from './constants/claim-21.js';
import { constant4509, constant45232, constant4642, constant49102 } from './constants/ratio-constants.js';
import { claim37, section73, theorem35, theorem36 } from './constructions/hardness.js';
import { lemma26, lemma27 } from './constructions/integrality-gap.js';
import { section8 } from './constructions/preemptive.js';
import { erratumBetaOne, erratumEquation12, erratumLemma19, erratumLemma20 } from './errata/section-3.js';
import {
  erratumCaseOne,
  erratumCopies,
  erratumLemma29,
  erratumLemma34,
  erratumPartialFractions,
} from './errata/sections-4-to-7.js';
import { lemma33, lemma34, theorem32 } from './greedy/greedy.js';
import { lemma10, lemma11, lemma14, lemma16, lemma18, lemma19, lemma24, lemma25 } from './guarantees/lemmas.js';
import { claim6, claim7, lemma23 } from './guarantees/loads.js';
import { theorem1, theorem2, theorem3, theorem4 } from './guarantees/main-results.js';
import { theorem13, theorem17, theorem22, theorem31, theorem9 } from './guarantees/theorems.js';
import { kernelProgram, kernelTwoPoints } from './kernels/program.js';
import { kernelRounding } from './kernels/rounding.js';
import { claim12, claim15, fact8, lemma20 } from './programs/claims.js';
import { claim39 } from './tails/claim-39.js';
import { conjecture } from './tails/conjecture-13.3.js';
import { lemma28, lemma29 } from './tails/reduction.js';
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
  theorem1,
  theorem2,
  theorem3,
  theorem4,
  claim6,
  claim7,
  fact8,
  theorem9,
  lemma10,
  lemma11,
  claim12,
  theorem13,
  lemma14,
  claim15,
  lemma16,
  theorem17,
  lemma18,
  lemma19,
  lemma20,
  claim21,
  theorem22,
  lemma23,
  lemma24,
  lemma25,
  lemma26,
  lemma27,
  lemma28,
  lemma29,
  theorem31,
  theorem32,
  lemma33,
  lemma34,
  theorem35,
  theorem36,
  section73,
  claim37,
  section8,
  erratumBetaOne,
  erratumEquation12,
  erratumLemma19,
  erratumLemma20,
  erratumPartialFractions,
  erratumLemma29,
  erratumLemma34,
  erratumCaseOne,
  erratumCopies,
  kernelProgram,
  kernelTwoPoints,
  kernelRounding,
];
