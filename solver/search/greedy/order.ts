import { weightPlaces } from '../../instance/cost.js';
import { incidenceOf } from '../../instance/incidence.js';
import { type Instance, isSetCover } from '../../instance/instance.js';
import { VertexQueue } from './queue.js';

/** Divisible by 1, …, 16, so that shares of a weight are whole numbers and ties are true ties. */
const commonDenominator = 720720;

/** Keeps six leading bits, so that an edge changes its members' scores O(log k) times and not k times. */
function coarse(missing: number): number {
  const dropped = Math.max(0, 26 - Math.clz32(missing));
  return (missing >> dropped) << dropped;
}

/**
 * Each slot takes the vertex with the largest Σ weight ÷ missing members over its uncovered edges, the first on a tie.
 * With k = 1 this is the greedy of §7.2. Scores are whole numbers below 2^48, so their updates never drift.
 */
export function greedyOrder(instance: Instance): number[] {
  const { vertexCount, edgeCount, memberStart, members, incidentStart, incident, requirements, weights } =
    incidenceOf(instance);
  const unit = 10 ** weightPlaces(instance) * (isSetCover(instance) ? 1 : commonDenominator);
  const missing = requirements.slice();
  const scores = new Float64Array(vertexCount);
  const queue = new VertexQueue(scores);
  let scale = 1;
  const share = (e: number): number => (missing[e] > 0 ? Math.round((weights[e] * scale) / coarse(missing[e])) : 0);

  const sumOverEdges = (term: (e: number) => number): number => {
    let largest = 0;
    for (let v = 0; v < vertexCount; v++) {
      if (!queue.has(v)) continue;
      scores[v] = 0;
      for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) scores[v] += term(incident[i]);
      largest = Math.max(largest, scores[v]);
    }
    return largest;
  };

  const order: number[] = [];
  let uncovered = edgeCount;
  let rescaleBelow = Infinity;
  while (order.length < vertexCount) {
    // Once the heavy edges are gone, the light ones need a finer scale.
    if (uncovered > 0 && scores[queue.top] < rescaleBelow) {
      const heaviest = sumOverEdges((e) => (missing[e] > 0 ? weights[e] : 0));
      scale = unit * 2 ** Math.floor(Math.log2(2 ** 47 / (heaviest * unit)));
      rescaleBelow = sumOverEdges(share) / 2 ** 12;
      queue.rebuild();
    }
    const v = queue.pop();
    order.push(v);
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      const e = incident[i];
      const before = share(e);
      if (--missing[e] === 0) uncovered--;
      const change = share(e) - before;
      for (let j = memberStart[e]; change !== 0 && j < memberStart[e + 1]; j++) {
        if (!queue.has(members[j])) continue;
        scores[members[j]] += change;
        queue.update(members[j]);
      }
    }
  }
  return order;
}
