import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { vertexCoverProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';

export const lemma24: Statement = {
  id: 'lemma-24',
  title: 'Vertex cover: the tentative cost',
  claim:
    'With the kernel of §4, a graph edge’s expected tentative cover time is at most 4/3 of its LP cost, and so is the value of the program that the proof reduces to.',
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\tau(e)] \le \tfrac43\, c_x(e)`,
  auxiliary: ['whole u ≥ 1', 'whole s ≥ 1', 'whole t ≥ 2', '0 ≤ v ≤ 1', '0 ≤ w ≤ 1'],
  source: '§4.1, Lemma 24',
  uses: [],
  recorded: 'proved',
  properties: [
    ...onBothKinds(
      vertexCover,
      (r) => ({
        'E[Cov_τ(e)] ≤ (4/3)·c_x(e)': r.everyEdge(r.tentative, r.lp, r.rounding.stretch()),
        'E[Cov_τ(e)] ≤ c_z(e) = Σ_t (1 − z_{e,<t}/2)², the step by AM–GM': r.everyEdge(r.tentative, r.kernelCost),
        'c_z(e) ≤ (4/3)·c_x(e)': r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
      }),
      { optima: 21, schedules: 21 },
    ),
    onPoints(vertexCoverProgram, 5),
  ],
  check({ seed }) {
    const evidence = new Evidence();
    const waiting = (t: string): string => `(u*(u + 1)/(${t}*(${t} + 1)))`;
    const rest = (t: string): string => `1/(3*${t}*(${t} + 1)*(${t} + 2))`;
    evidence.equal(
      'K(s, u) telescopes in s, so a unit in slot u has z = 2·(1 − u(u + 1)/(t(t + 1))) before slot t',
      '4*u*(u + 1)/(s*(s + 1)*(s + 2))',
      `2*(${waiting('s')} - ${waiting('(s + 1)')})`,
      ['u=1..inf', 's=1..inf'],
    );
    evidence.prove('equal ends are the worst, by AM–GM', 'v*w <= ((v + w)/2)^2', ['v=0..1', 'w=0..1']);
    evidence.prove(
      'each term after slot u is at most that of a telescoping sum',
      '1/(t*(t + 1))^2 <= 1/((t - 1)*t*(t + 1)*(t + 2))',
      ['t=2..inf'],
    );
    evidence.equal(
      'that sum, over t > u, is 1/(3u(u + 1)(u + 2))',
      '1/((t - 1)*t*(t + 1)*(t + 2))',
      `${rest('(t - 1)')} - ${rest('t')}`,
      ['t=2..inf'],
    );
    evidence.prove('so one slot u costs at most 4u/3', `u + (u*(u + 1))^2*${rest('u')} <= 4*u/3`, ['u=1..inf']);
    return searched(vertexCoverProgram, seed, evidence, {
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every edge and every feasible schedule.',
      assumes: [premises.vertexCoverStretch],
    });
  },
};
