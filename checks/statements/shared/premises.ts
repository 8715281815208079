/** What the machine does not establish. docs/proofs/trust.md lists these, and docs/proofs/tails.md writes out the arguments. */
export const premises = {
  poissonBound:
    'bernoulli-to-poisson: the Poisson tail bounds every Bernoulli sum of the same mean, which a written argument proves',
  median: 'median-fact: Pr[Poisson(k) < k] ≤ ½, which a written argument proves',
  valueToRatio:
    'theorem-17: needed only to read this value of (11) as an approximation ratio; samples test it, and do not prove it',
  programToRatio:
    'kernel-rounding: needed only to read this value as an approximation ratio; it is an unrefereed argument, tested on samples',
  oneTrialAtATime:
    'the mode of a Bernoulli sum, and the trials made Poisson one at a time (written out in docs/proofs/tails.md)',
  binomialCase: 'a binomial is a sum of Bernoulli variables, with the mean np',
  reflection: 'φ rises from 2·Pr[Poisson(k) < k] to its limit 1 (written out in docs/proofs/tails.md)',
  mixture: 'the convexity of P under the integrals of (14), with x = a·t (written out in docs/proofs/lemmas.md)',
  generalProgram:
    'the same use of convexity as in Claim 21, averaged over the slots (written out in docs/proofs/lemmas.md)',
  setCoverStretch: 'the members together are nowhere behind the edge’s coverage (written out in docs/proofs/lemmas.md)',
  latencyStretch: 'each member is nowhere behind the edge’s coverage (written out in docs/proofs/lemmas.md)',
  vertexCoverStretch:
    'the reduction to one slot, by the convexity of the square (written out in docs/proofs/lemmas.md)',
  conditioning:
    'the count of the outsiders that come before the edge’s first member (written out in docs/proofs/lemmas.md)',
  induction: 'the induction on k that these steps feed (written out in docs/proofs/tails.md)',
  logConcavity:
    'ln Pr[Poisson(kγ) < k] is concave in γ, with the tangent bound that follows (written out in docs/proofs/tails.md)',
  envelope: 'the envelope is convex, and is e^−γ once k = 1 leads (written out in docs/proofs/tails.md)',
  lateVertex:
    'that this x is an optimum, and that the vertices ahead of v are binomial (written out in docs/proofs/theorem-31.md)',
  load: 'a kernel with no negative entry loads a slot by at most its row sum (written out in docs/proofs/lemmas.md)',
  growth: 'the exchange of sums that this step feeds (written out in docs/proofs/lemmas.md)',
  extremePoints:
    'a point of a compact set is a mixture of its extreme points (Minkowski), and the induction on their number (written out in docs/proofs/lemmas.md)',
  singleSlot: 'the reduction to one slot, and the sum of these steps (written out in docs/proofs/lemmas.md)',
  tangent: 'the average of this step over the slots (written out in docs/proofs/lemmas.md)',
  timeScaling: 'the change of variables that these steps feed (written out in docs/proofs/lemmas.md)',
  polynomialTime:
    'the LP can be solved in polynomial time (Bansal, Gupta and Krishnaswamy, 2010); running time is not checked',
  leadingTerms:
    'the terms that §4.2 drops are of lower order; only the finite forms and the leading coefficients are checked',
  hardnessTerms:
    'the passage from these finite forms to the limit, and that the schedule described for Case II is optimal',
  gapLimit: 'the limit 4 itself, which is the calculation of Feige, Lovász and Tetali (2004)',
  hardness: 'theorem-35: the NP-hardness, which no computation can check',
  coverageHardness: 'theorem-36: the hardness of maximum coverage (Feige, 1998; Feige, Lovász and Tetali, 2004)',
  spreadHypergraph: 'claim-37: hypergraphs in which few vertices cover little (Feige, Lovász and Tetali, 2004)',
  largestC:
    'a tangent to the convex margin bounds it on all of γ ≥ 1, and binomial tails come as near to the Poisson tail as one likes (written out in docs/proofs/tails.md)',
  series: 'the integral in (11) may be summed as a series, term by term (written out in docs/proofs/tails.md)',
  bestBeta: 'β·r(β) is convex in 1/β, so two slopes bracket its least value (written out in docs/proofs/tails.md)',
  kernelBoxes: 'the stand-ins of a box bound the ratio on all of it (written out in docs/proofs/kernel.md)',
  kernelArgument:
    'the step from the worst-case program to an approximation ratio (written out in docs/proofs/kernel.md, and not refereed)',
} as const;

/** These carry a bound on Poisson tails over to every sum of Bernoulli variables. */
export const poissonReduction = [premises.poissonBound, premises.median];
