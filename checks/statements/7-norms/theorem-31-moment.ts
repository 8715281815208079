import { enclosures, total } from '../../../bounds/algebras/numbers.js';
import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import type { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { OutOfReachError } from '../../../bounds/errors.js';
import { precisions } from '../../sampling/property.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { isRegular, lateMoment, type LateVertex } from '../shared/constructions/late-vertex.js';
import { premises } from '../shared/premises.js';

const [bits] = precisions;
const math = enclosures(bits);

/** What the edge {v} alone costs, over (p + 1)^(p+1) times the whole LP, which is 1^p + … + slot^p. */
function excess(family: LateVertex): Enclosure {
  const { p, slot } = family;
  const lp = total(
    math,
    Array.from({ length: slot }, (_, before) => math.power(before + 1, p)),
  );
  return lateMoment(family, bits).div(math.power(p + 1, p + 1).mul(lp));
}

const fails = (family: LateVertex): boolean => isRegular(family) && excess(family).isAbove(1);

const slots = [2, 3, 4, 5, 6, 7, 8, 10, 12];
const sizes = [1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const mostPower = 512;

/** Bisects on p with the largest edges, and then makes the edges as small as will do. */
function smallestWitness(): LateVertex {
  const failingSlot = (p: number): number | undefined =>
    slots.find((slot) => fails({ p, slot, size: sizes[sizes.length - 1] }));
  let [holds, p] = [1, 2];
  for (; !failingSlot(p); [holds, p] = [p, 2 * p]) {
    if (p >= mostPower) throw new OutOfReachError('the search found no counterexample');
  }
  while (p - holds > 1) {
    const middle = (holds + p) / 2;
    [holds, p] = failingSlot(middle) ? [holds, middle] : [middle, p];
  }
  const slot = failingSlot(p) as number;
  return { p, slot, size: sizes.find((size) => fails({ p, slot, size })) as number };
}

export const theorem31Moment: Statement = {
  id: 'theorem-31-moment',
  title: 'The conclusion of the proof of Theorem 31',
  claim:
    'For k = 1, rounding an optimum of the LP with β = p + 1 gives an expected p-th power cost of at most (p + 1)^(p+1) times the LP.',
  formula: String.raw`\mathbb{E}\Bigl[\sum_e \mathrm{Cov}_\sigma(e)^p\Bigr] \le (p+1)^{p+1}\, \mathrm{LP}_p`,
  domain: ['p ≥ 1'],
  source: '§7.1, the end of the proof of Theorem 31',
  uses: [],
  recorded: 'refuted',
  headline: true,
  check() {
    const evidence = new Evidence();
    const witness = smallestWitness();
    const { p, slot, size } = witness;
    const factor = (name: string, family: LateVertex): string =>
      certainDigits(evidence.figure(name, excess(family), 12), 4);
    evidence.confirm(
      `with β = ${p + 1}, v takes tentative slot ${slot} for certain, and no other vertex is sure to come by then`,
      isRegular(witness),
    );
    evidence.confirm(
      `the edge {v} alone costs ${factor('excess', witness)} times the bound on all the edges`,
      fails(witness),
    );
    const doubled = { ...witness, p: 2 * p };
    evidence.confirm(
      `at p = ${doubled.p} the same instance gives ${factor('excessAtTwiceP', doubled)} times the bound`,
      fails(doubled),
    );
    return evidence.conclude({
      verdict: 'refuted',
      basis: 'machine',
      summary:
        `The proof of Theorem 31 fails: its bound on E[Σ Cov^p] is false at p = ${p}, for ${slot - 1} disjoint edges of ${size} vertices and an edge of one. ` +
        'Greedy’s Theorem 32, with the same ratio, is untouched.',
      assumes: [premises.lateVertex],
      witness: {
        p: String(p),
        edges: `${slot - 1} disjoint edges of ${size} vertices, and {v}`,
        x: `v in slot ${slot}; every other vertex with mass 1/${(slot - 1) * size} in each earlier slot`,
      },
    });
  },
};
