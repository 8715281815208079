// Which Coq theorems stand for which statement. Each is defined in Statements.v, and proved as NAME_holds.
import { premises } from '../statements/shared/premises.js';

export interface FormalProof {
  readonly id: string;
  /** Together they must say all that the statement claims. */
  readonly theorems: readonly string[];
  readonly verdict: 'proved' | 'refuted';
  /** Left out where the statement's own summary, with its figures, is still the right one. */
  readonly summary?: string;
  /** Follows the statement's own summary, to tell its figures from what Coq checked. */
  readonly caveat?: string;
  /** What the statement claims beyond the theorems. */
  readonly assumes?: readonly string[];
}

/**
 * The fingerprint of Statements.v as it was last held against the paper. Coq cannot tell that a weaker statement is the
 * wrong one, so any change of that file is refused until a reader has compared it again and recorded it here.
 */
export const reviewedStatements = 'f47af898c432b48d753877f76532a1378c99285f94fa4a79abfb210201314201';

const proved = (id: string, theorems: string[], summary?: string): FormalProof => ({
  id,
  theorems,
  verdict: 'proved',
  summary,
});
const rounding = (id: string, theorem: string): FormalProof =>
  proved(
    id,
    [theorem, 'schedules_complete'],
    'It holds for every edge, under every feasible schedule that places all of each vertex. Any other can be completed at no cost.',
  );

export const formalProofs: readonly FormalProof[] = [
  {
    id: 'theorem-1',
    theorems: ['theorem_1', 'theorem_1_sharp', 'orders_are_feasible', 'theorem_1_rounding', 'schedules_complete'],
    verdict: 'proved',
    summary:
      'For every feasible solution of the LP, some order costs at most 4.642 times as much, and the sharp tail gives 4.524. Once the solution is completed, which costs nothing, the rounding meets 4.642 on average. The running time is not checked.',
    assumes: [premises.polynomialTime],
  },
  rounding('theorem-2', 'theorem_2'),
  proved('theorem-5', ['theorem_5'], 'Theorem 5 holds for every list of probabilities, every k and every γ ≥ 1.'),
  {
    ...proved('theorem-5-sharp', ['theorem_5_sharp']),
    caveat: 'the k and the γ are minsum’s figures, and not part of the Coq statement',
  },
  {
    id: 'conjecture-13.3',
    theorems: ['conjecture_is_false'],
    verdict: 'refuted',
    caveat: 'this witness is minsum’s, and not part of the Coq statement',
  },
  rounding('theorem-9', 'theorem_9'),
  rounding('theorem-13', 'theorem_13'),
  rounding('theorem-17', 'theorem_17'),
  proved(
    'constant-4.642',
    ['constant_4_642'],
    'The ratio 4.642 holds: formula (11) converges, and gives at most that at β = 2.0715.',
  ),
  proved(
    'constant-4.9102',
    ['constant_4_9102'],
    'The ratio 4.9102 holds: formula (11) converges to the closed form, which gives at most that at β = 2.191.',
  ),
  proved(
    'lemma-20',
    ['lemma_20'],
    'It holds for every such P, every β ≥ 1 and any masses on finitely many slots. Coq does not cover masses on infinitely many, which the program allows.',
  ),
  proved('claim-21', ['claim_21'], 'It holds for every such P, kinks allowed, and the integrals of f converge.'),
  rounding('theorem-22', 'theorem_22'),
  proved('lemma-29', ['lemma_29'], 'It holds for every k ≤ λ, and even when the probabilities differ.'),
  proved('bernoulli-to-poisson', ['lemma_29'], 'It holds for every list of probabilities and every k up to the mean.'),
  proved('median-fact', ['equation_21'], 'It holds for every k.'),
  proved('theorem-30', ['theorem_30']),
  proved(
    'theorem-32',
    ['theorem_32'],
    'It holds for every weighted instance, every greedy order and every real p ≥ 1.',
  ),
];
