/** What the machine does not establish. docs/trust.md lists these, and docs/arguments.md writes out the arguments. */
export const premises = {
  hoeffding: "lemma-28: Hoeffding's lemma (1956), that equal probabilities make Pr[S < k] largest when k ≤ E[S]",
  poissonLimit: "lemma-29: its corollary, that the Poisson tail is then at least the binomial's",
  median: 'the median fact (21), Pr[Poisson(k) < k] ≤ ½ (Jogdeo and Samuels, 1968)',
  induction: 'the induction on k that these steps feed (written out in docs/arguments.md)',
  logConcavity:
    'ln Pr[Poisson(kγ) < k] is concave in γ, with the tangent bound that follows (written out in docs/arguments.md)',
  envelope: 'the envelope is convex, and is e^−γ once k = 1 leads (written out in docs/arguments.md)',
  load: 'a kernel with no negative entry loads a slot by at most its row sum (written out in docs/statements.md)',
  growth: 'the exchange of sums that this step feeds (written out in docs/statements.md)',
  extremePoints:
    'a point of a compact set is a mixture of its extreme points (Minkowski), and the induction on their number (written out in docs/statements.md)',
  singleSlot: 'the reduction to one slot, and the sum of these steps (written out in docs/statements.md)',
  tangent: 'the average of this step over the slots (written out in docs/statements.md)',
  timeScaling: 'the change of variables that these steps feed (written out in docs/statements.md)',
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
    'a tangent to the convex margin bounds it on all of γ ≥ 1, and binomial tails come as near to the Poisson tail as one likes (written out in docs/arguments.md)',
  series: 'the integral in (11) may be summed as a series, term by term (written out in docs/arguments.md)',
  bestBeta: 'β·r(β) is convex in 1/β, so two slopes bracket its least value (written out in docs/arguments.md)',
  kernelBoxes: 'the stand-ins of a box bound the ratio on all of it (written out in docs/kernel-argument.md)',
  kernelArgument:
    'the step from the worst-case program to an approximation ratio (written out in docs/kernel-argument.md, and not refereed)',
} as const;

/** These carry a bound on Poisson tails over to every sum of Bernoulli variables. */
export const poissonReduction = [premises.hoeffding, premises.poissonLimit, premises.median];
