/** What the machine does not establish. docs/trust.md lists these, and docs/arguments.md writes out the arguments. */
export const premises = {
  hoeffding: "lemma-28: Hoeffding's lemma (1956), that equal probabilities make Pr[S < k] largest when k ≤ E[S]",
  poissonLimit: "lemma-29: its corollary, that the Poisson tail is then at least the binomial's",
  median: 'the median fact (21), Pr[Poisson(k) < k] ≤ ½ (Jogdeo and Samuels, 1968)',
  induction: 'the induction on k that these steps feed (written out in docs/arguments.md)',
  logConcavity:
    'ln Pr[Poisson(kγ) < k] is concave in γ, with the tangent bound that follows (written out in docs/arguments.md)',
  envelope: 'the envelope is convex, and is e^−γ once k = 1 leads (written out in docs/arguments.md)',
} as const;

/** These carry a bound on Poisson tails over to every sum of Bernoulli variables. */
export const poissonReduction = [premises.hoeffding, premises.poissonLimit, premises.median];
