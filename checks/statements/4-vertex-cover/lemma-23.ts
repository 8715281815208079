import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { loadSteps } from '../shared/rounding/loads.js';

export const lemma23: Statement = {
  id: 'lemma-23',
  title: 'The load of the vertex cover kernel',
  claim: 'If x puts at most 1 in each slot, then with the kernel of §4, z = Kx puts at most 4/3 in each slot.',
  formula: String.raw`\sum_v z_{v,t} \le \tfrac43`,
  domain: ['whole t ≥ 1'],
  auxiliary: ['s ≥ 1'],
  source: '§4.1, Lemma 23',
  uses: [],
  recorded: 'proved',
  properties: onBothKinds(vertexCover, loadSteps, { optima: 0.0001, schedules: 0.0001 }, { maxVertices: 8 }),
  check() {
    const evidence = new Evidence();
    const sum = (t: string): string => `${t}*(${t} + 1)*(${t} + 2)/3`;
    evidence.prove('the entries of the kernel are not negative', '4*s*(s + 1)/(t*(t + 1)*(t + 2)) >= 0', [
      's=1..inf',
      't=1..inf',
    ]);
    evidence.equal('S(t) = t(t + 1)(t + 2)/3 starts at S(0) = 0', sum('0'), '0');
    evidence.equal(
      'S(t) − S(t − 1) = t(t + 1), so S(t) is the sum of those terms',
      `${sum('t')} - ${sum('(t - 1)')}`,
      't*(t + 1)',
      ['t=1..inf'],
    );
    evidence.equal('row t adds up to 4/3', `4*${sum('t')}/(t*(t + 1)*(t + 2))`, '4/3', ['t=1..inf']);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: 'The load is at most 4/3 in every slot.',
      assumes: [premises.load],
    });
  },
};
