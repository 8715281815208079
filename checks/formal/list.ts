// Which Coq theorems stand for which statement. Each is defined in Statements.v, and proved as NAME_holds.
import { premises } from '../statements/shared/premises.js';

export interface FormalProof {
  readonly id: string;
  /** Together they must say all that the statement claims. */
  readonly theorems: readonly string[];
  readonly verdict: 'proved' | 'refuted';
  /** Left out where the statement's own summary, with its figures, is still the right one. */
  readonly summary?: string;
  /** What the statement claims beyond the theorems. */
  readonly assumes?: readonly string[];
}

/**
 * The fingerprint of Statements.v as it was last held against the paper. Coq cannot tell that a weaker statement is the
 * wrong one, so any change of that file is refused until a reader has compared it again and recorded it here.
 */
export const reviewedStatements = 'ac57719da68c3600723d3a15897961f1b3be888dfd96b265961c79fdab92fb44';

const proved = (id: string, theorems: string[], summary?: string): FormalProof => ({
  id,
  theorems,
  verdict: 'proved',
  summary,
});
const everyEdge = 'It holds for every edge, under every feasible schedule that places all of each vertex.';

export const formalProofs: readonly FormalProof[] = [
  {
    id: 'theorem-1',
    theorems: ['theorem_1', 'theorem_1_sharp', 'orders_are_feasible', 'theorem_1_rounding'],
    verdict: 'proved',
    summary:
      'Every feasible solution of the LP rounds to an order that costs at most 4.642 times as much, and the sharp tail gives 4.524. The running time is not checked.',
    assumes: [premises.polynomialTime],
  },
  proved('theorem-2', ['theorem_2'], everyEdge),
  proved('theorem-5', ['theorem_5'], 'Theorem 5 holds for every list of probabilities, every k and every γ ≥ 1.'),
  proved('theorem-5-sharp', ['theorem_5_sharp']),
  { id: 'conjecture-13.3', theorems: ['conjecture_is_false'], verdict: 'refuted' },
  proved('theorem-9', ['theorem_9'], everyEdge),
  proved('theorem-13', ['theorem_13'], everyEdge),
  proved('theorem-17', ['theorem_17'], everyEdge),
  proved(
    'constant-4.642',
    ['constant_4_642'],
    'The ratio 4.642 holds: formula (11) converges, and gives at most that at β = 2.0715.',
  ),
  proved('constant-4.9102', ['constant_4_9102']),
  proved('lemma-20', ['lemma_20'], 'It holds for every such P, every β ≥ 1 and any masses on finitely many slots.'),
  proved('claim-21', ['claim_21'], 'It holds for every such P, kinks allowed, and the integrals of f converge.'),
  proved('theorem-22', ['theorem_22'], everyEdge),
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
