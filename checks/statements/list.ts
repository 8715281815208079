import type { Statement } from '../verify/statement.js';
import { claim21 } from './3.3-any-requirement/claim-21.js';
import { constant4509 } from './3.3-any-requirement/constant-4.509.js';
import { constant45232 } from './3.3-any-requirement/constant-4.5232.js';
import { constant4642 } from './3.3-any-requirement/constant-4.642.js';
import { constant49102 } from './3.3-any-requirement/constant-4.9102.js';
import { claim37 } from './8-preemption/claim-37.js';
import { section73 } from './7-norms/section-7.3.js';
import { theorem35 } from './7-norms/theorem-35.js';
import { theorem36 } from './7-norms/theorem-36.js';
import { lemma26 } from './4-vertex-cover/lemma-26.js';
import { lemma27 } from './4-vertex-cover/lemma-27.js';
import { section8 } from './8-preemption/section-8.js';
import { erratumBetaOne } from './3.1-set-cover/erratum-beta-1.js';
import { erratumEquation12 } from './3.3-any-requirement/erratum-equation-12.js';
import { erratumLemma19 } from './3.3-any-requirement/erratum-lemma-19.js';
import { erratumLemma20 } from './3.3-any-requirement/erratum-lemma-20.js';
import { erratumCaseOne } from './7-norms/erratum-case-1.js';
import { erratumCopies } from './7-norms/erratum-copies.js';
import { erratumLemma29 } from './6-tail-bound/erratum-lemma-29.js';
import { erratumLemma34 } from './7-norms/erratum-lemma-34.js';
import { erratumPartialFractions } from './4-vertex-cover/erratum-partial-fractions.js';
import { lemma33 } from './7-norms/lemma-33.js';
import { lemma34 } from './7-norms/lemma-34.js';
import { theorem31Moment } from './7-norms/theorem-31-moment.js';
import { theorem32 } from './7-norms/theorem-32.js';
import { lemma10 } from './3.1-set-cover/lemma-10.js';
import { lemma11 } from './3.1-set-cover/lemma-11.js';
import { lemma14 } from './3.2-latency/lemma-14.js';
import { lemma16 } from './3.2-latency/lemma-16.js';
import { lemma18 } from './3.3-any-requirement/lemma-18.js';
import { lemma19 } from './3.3-any-requirement/lemma-19.js';
import { lemma24 } from './4-vertex-cover/lemma-24.js';
import { lemma25 } from './4-vertex-cover/lemma-25.js';
import { claim6 } from './3-kernel/claim-6.js';
import { claim7 } from './3-kernel/claim-7.js';
import { lemma23 } from './4-vertex-cover/lemma-23.js';
import { theorem1 } from './1-introduction/theorem-1.js';
import { theorem2 } from './1-introduction/theorem-2.js';
import { theorem3 } from './1-introduction/theorem-3.js';
import { theorem4 } from './1-introduction/theorem-4.js';
import { theorem13 } from './3.2-latency/theorem-13.js';
import { theorem17 } from './3.3-any-requirement/theorem-17.js';
import { theorem22 } from './4-vertex-cover/theorem-22.js';
import { theorem31 } from './7-norms/theorem-31.js';
import { theorem9 } from './3.1-set-cover/theorem-9.js';
import { kernelProgram } from './beyond-the-paper/kernel-program.js';
import { kernelTwoPoints } from './beyond-the-paper/kernel-two-points.js';
import { kernelRounding } from './beyond-the-paper/kernel-rounding.js';
import { claim12 } from './3.1-set-cover/claim-12.js';
import { claim15 } from './3.2-latency/claim-15.js';
import { fact8 } from './3-kernel/fact-8.js';
import { lemma20 } from './3.3-any-requirement/lemma-20.js';
import { claim39 } from './appendix-b/claim-39.js';
import { conjecture } from './1-introduction/conjecture-13.3.js';
import { lemma28 } from './6-tail-bound/lemma-28.js';
import { lemma29 } from './6-tail-bound/lemma-29.js';
import { bernoulliToPoisson } from './6-tail-bound/bernoulli-to-poisson.js';
import { medianFact } from './6-tail-bound/median-fact.js';
import { theorem30 } from './6-tail-bound/theorem-30.js';
import { theorem5Sharp } from './beyond-the-paper/theorem-5-sharp.js';
import { theorem5 } from './1-introduction/theorem-5.js';

/** Every statement, with the headline findings first. */
export const statements: readonly Statement[] = [
  theorem5,
  constant4642,
  conjecture,
  theorem5Sharp,
  constant45232,
  theorem31Moment,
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
  bernoulliToPoisson,
  medianFact,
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
