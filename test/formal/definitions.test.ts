// Coq's definitions against the solver. Each value that the solver computes becomes a goal that Coq must prove.
import { expect, test } from 'vitest';
import { chanceOfFewer } from '../../bounds/distributions/successes.js';
import { evaluate } from '../../bounds/index.js';
import { statementFile } from '../../checks/formal/sources.js';
import { Coq } from '../../cli/coq.js';
import { shippedSources } from '../../cli/formal.js';
import * as solver from '../../solver/index.js';
import { edgeCoverage } from '../../solver/lp/lp-cost.js';

const { rationals } = solver;

const preamble = `From Coq Require Import Reals List Lra.
From Minsum Require Import Statements.
Import ListNotations.
Open Scope R_scope.
Set Default Timeout 120.
Ltac spell := cbv -[Rplus Rmult Rminus Rdiv Rinv Ropp IZR Q2R Rmin Rle Rlt Rpower exp ln].
Ltac exactly := spell; lra.
Ltac each H := repeat (destruct H as [<- | H]); [.. | destruct H].`;

const prove = (lines) =>
  Coq.using(async (coq) => {
    await coq.build(shippedSources(), [statementFile], 1);
    return coq.compile('Goals.v', [preamble, ...lines].join('\n'));
  });

const goal = (claim, tactic = 'exactly') => `Goal ${claim}. Proof. ${tactic}. Qed.`;
const list = (items) => `[${items.join('; ')}]`;
const vertices = (indices) => `${list(indices.map((v) => v + 1))}%nat`;
const real = (fraction) => `(${fraction})`;
/** A function of two numbers, of which the first is counted from 1, and the second from `first`. */
const table = (rows, first) =>
  `(fun i j : nat => nth (j - ${first}) (nth (i - 1) ${list(rows.map((row) => list(row.map(real))))} []) 0)`;

function coqInstance({ labels, edges }) {
  const column = (cell, otherwise) => `fun e => nth (e - 1) ${list(edges.map(cell))} ${otherwise}`;
  return `Definition G := {| vertex_count := ${labels.length}; edge_count := ${edges.length};
    members := ${column(({ members }) => vertices(members), '[]')};
    need := ${column(({ requirement }) => `${requirement}%nat`, 'O')};
    weight := ${column(({ weight }) => weight, 0)} |}.`;
}

const ordersOf = (items) =>
  items.length === 0 ? [[]] : items.flatMap((v) => ordersOf(items.filter((w) => w !== v)).map((rest) => [v, ...rest]));

const edge = (members, requirement, weight) => ({ members, requirement, weight });
const mixed = {
  labels: ['a', 'b', 'c', 'd'],
  edges: [edge([0, 1, 2], 2, 3), edge([3], 1, 0.5), edge([3, 1], 2, 1), edge([0, 2, 3, 1], 3, 2), edge([2, 0], 1, 7)],
};
const path = { labels: ['a', 'b', 'c'], edges: [edge([0, 1], 1, 1), edge([1, 2], 1, 2)] };
const spreadOut = [
  [0.25, 0.125, 0.625],
  [0.125, 0.625, 0.25],
  [0.625, 0.25, 0.125],
];

test('a wrong value is not proved', async () => {
  await expect(prove([goal('below [0.5; 0.5] 2 = 0.25')])).rejects.toThrow(/did not accept Goals.v[^]*Tactic failure/);
});

test('Pr[S < k] is the same', () => {
  const lists = [[], [1], [0, 0.5], [0.3, 0.9, 0.25], [0.1, 0.2, 1, 0.7, 0.55]];
  const goals = lists.flatMap((chances) =>
    [0, 1, 2, 3, 6].map((k) => {
      const chance = chanceOfFewer(rationals, k, chances.map(rationals.decimal));
      return goal(`below ${list(chances)} ${k} = ${real(chance)}`);
    }),
  );
  return expect(prove(goals)).resolves.toBe('');
});

test('the Poisson tail, the bound and g lie in our enclosures', () => {
  const pairs = [
    ['poisson_below 2.36 2', 'poissonCdf(1, 2.36)'],
    ['poisson_below 7 5', 'poissonCdf(4, 7)'],
    ['tail 1 1.5', 'tailBound(1.5)'],
    ['tail 13.3 1.18', 'tailBound(1.18, 13.3)'],
    ['g 2 0.25 3', '0.25*exp(-1/(0.25*2)) + 3*(1 - 0.25)'],
  ];
  const goals = pairs.map(([term, expression]) => {
    const { lo, hi } = evaluate(expression).value.toText(12);
    return goal(`${lo} <= ${term} <= ${hi}`, 'spell; unfold Rpower; split; interval with (i_prec 70)');
  });
  return expect(prove(['From Interval Require Import Tactic.', ...goals])).resolves.toBe('');
});

test('every order has the same cost, and the same squared norm', () => {
  const goals = ordersOf([0, 1, 2, 3]).flatMap((order) => [
    goal(`cost G ${vertices(order)} = ${solver.orderCost(mixed, order)}`),
    goal(
      `power_cost G (INR 2) ${vertices(order)} = ${Math.round(2 * solver.orderCost(mixed, order, 2) ** 2)} / 2`,
      'cbv -[Rplus Rmult Rdiv IZR Q2R INR Rpower]; rewrite !Rpower_pow by (simpl; lra); exactly',
    ),
  ]);
  return expect(prove([coqInstance(mixed), ...goals])).resolves.toBe('');
});

test("the solver's greedy order is greedy, and another is not", async () => {
  const instance = solver.withRequirement(mixed, 1);
  const order = (await solver.solve(instance, { method: 'greedy' })).order.map((label) => mixed.labels.indexOf(label));
  const choices = `intros earlier v later Split other Other;
    destruct earlier as [| a [| b [| c [| d [| e rest]]]]]; inversion Split; subst; each Other; exactly`;
  const isOrder = `apply (Permutation.Permutation_count_occ Nat.eq_dec); intros [| [| [| [| [| v]]]]]; reflexivity`;
  const goals = [
    goal(`is_greedy G ${vertices(order)}`, `split; [${isOrder} | ${choices}]`),
    goal(
      `~ is_greedy G ${vertices([3, 0, 1, 2])}`,
      'intros [_ Choice]; generalize (Choice [] _ _ eq_refl 1%nat (or_introl eq_refl)); exactly',
    ),
  ];
  await expect(prove([coqInstance(instance), ...goals])).resolves.toBe('');
});

test("the solver's u is feasible at the same cost, and the knapsack rows forbid a smaller one", () => {
  const instance = { labels: path.labels, edges: [edge([0, 1, 2], 2, 3), edge([0, 2], 2, 1), edge([0, 1], 1, 0.5)] };
  const open = (one) => [
    rationals.one,
    ...edgeCoverage(rationals, spreadOut, one).map((covered) => rationals.one.sub(covered)),
  ];
  const u = instance.edges.map((one) => open(one).slice(0, 3));
  const total = instance.edges.reduce(
    (sum, one) => sum.add(solver.lpCost(rationals, spreadOut, one).mul(String(one.weight))),
    rationals.zero,
  );
  const everywhere = 'intros [| [| [| [| [| i]]]]] [| [| [| [| [| j]]]]]; exactly';
  const rows = `intros e t ignored He Ht; each He; each Ht; cbn -[INR sum];
    repeat destruct (ignored _); cbn [negb]; exactly`;
  const x = spreadOut.map((row) => row.map(rationals.of));
  // The plain row, with no member ignored, would allow 1 − (0.25 + 0.625)/2 for the second edge in slot 2.
  const tooSmall = u.with(1, u[1].with(1, rationals.of(0.5625)));
  const goals = [
    `Definition x := ${table(x, 1)}.`,
    goal(`lp_cost G ${table(u, 1)} = ${real(total)}`),
    goal(
      `feasible G x ${table(u, 1)}`,
      `split; [${everywhere} | ${everywhere} | intros t Ht; each Ht; exactly | ${rows}]`,
    ),
    goal(
      `~ feasible G x ${table(tooSmall, 1)}`,
      'intros LP; generalize (knapsack_cover _ _ _ LP 2 2 (Nat.eqb 3) ltac:(cbv; auto) ltac:(cbv; auto)); exactly',
    ),
  ];
  return expect(prove([coqInstance(instance), ...goals])).resolves.toBe('');
});

test.each([
  ['2/t', solver.harmonicKernel(2), 'fun t _ => 2 / t', { ...path, edges: [edge([0, 1], 1, 1), edge([0, 2], 2, 1)] }],
  ['of §4', solver.cubicKernel, "fun t t' => 4 * t' * (t' + 1) / (t * (t + 1) * (t + 2))", path],
])('with the kernel %s, the law of the slots and the mean cover times are the same', (_, kernel, term, instance) => {
  const arrival = solver.arrivalOf(rationals, solver.applyKernel(rationals, kernel, spreadOut));
  const last = arrival[0].length - 2;
  const x = spreadOut.map((row) => row.map(rationals.of));
  const laws = arrival.flatMap((row, v) =>
    row.map((chance, t) =>
      goal(
        `placed G (${term}) x ${v + 1} ${t} = ${real(chance)}`,
        `spell; match goal with |- Rmin 1 ?z = _ => field_simplify z end; unfold Rmin; destruct Rle_dec; lra`,
      ),
    ),
  );
  // The mean over all the orders of the ties is uniformly random tie-breaking.
  const means = instance.edges.map((one, e) => {
    const times = ordersOf([0, 1, 2]).map((ties) => `expected_time G F ${last} ${vertices(ties)} ${e + 1}`);
    return goal(`(${times.join(' + ')}) / 6 = ${real(solver.expectedFinalCost(rationals, arrival, one))}`);
  });
  const definitions = [
    coqInstance(instance),
    `Definition x := ${table(x, 1)}.`,
    `Definition F := ${table(arrival, 0)}.`,
  ];
  return expect(prove([...definitions, ...laws, ...means])).resolves.toBe('');
});
