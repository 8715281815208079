import { complete } from '../../../solver/generate/graphs.js';
import { coverTimes } from '../../../solver/instance/cost.js';
import { greedyOrder } from '../../../solver/search/greedy/order.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from '../shared/erratum.js';

export const erratumLemma34: Statement = {
  id: 'erratum-lemma-34',
  title: 'A set difference is reversed',
  claim: 'With R_k the edges uncovered at the start of slot k, the edges covered at slot k are R_{k+1} \\ R_k.',
  formula: String.raw`X_k = R_{k+1} \setminus R_k`,
  source: '§7.2, proof of Lemma 34',
  uses: ['lemma-34'],
  recorded: 'refuted',
  slip: 'misprint',
  check() {
    const evidence = new Evidence();
    const triangle = complete(3);
    const slots = [...coverTimes(triangle, greedyOrder(triangle))];
    const edgesWhere = (holds: (slot: number) => boolean): number[] =>
      slots.flatMap((slot, e) => (holds(slot) ? e : []));
    const covered = (k: number): string => edgesWhere((slot) => slot === k).join();
    const remaining = (k: number): number[] => edgesWhere((slot) => slot >= k);
    const difference = (a: number, b: number): string =>
      remaining(a)
        .filter((e) => !remaining(b).includes(e))
        .join();
    evidence.confirm(
      'on a triangle, R_2 \\ R_1 is not the set of edges that greedy covers at slot 1',
      difference(2, 1) !== covered(1),
    );
    evidence.confirm(
      'corrected: there R_k \\ R_{k+1} is X_k at every slot; lemma-34 tests that form',
      [1, 2, 3].every((k) => difference(k, k + 1) === covered(k)),
    );
    return refutedAsPrinted(evidence, 'X_k is always empty', 'It is R_k \\ R_{k+1}', { graph: 'a triangle', k: '1' });
  },
};
