import type { EssentialPart } from '../../instance/essential-part.js';
import type { Random } from '../../generate/seeded-random.js';
import { type Cut, type CutFinder, noise, type Point } from './cut.js';

/**
 * Cliques of edges with two members and k = 1. If m of a clique's vertices wait, m(m − 1)/2 of its edges are uncovered,
 * and that is at least j·m − j(j + 1)/2 for every whole j.
 */
export class Cliques implements CutFinder {
  work = 0;
  /** For each vertex, its neighbours and the terms of the edges that lead to them, by turns. */
  private readonly links: number[][];
  /** For each vertex, the term of its edge to the clique's newest vertex. 0 if there is none. */
  private readonly link: Int32Array;

  constructor(
    { vertexCount, edgeCount, memberStart, members, requirements }: EssentialPart,
    private readonly random: Random,
  ) {
    this.links = Array.from({ length: vertexCount }, () => []);
    this.link = new Int32Array(vertexCount);
    for (let e = 0; e < edgeCount; e++) {
      if (requirements[e] > 1 || memberStart[e + 1] - memberStart[e] !== 2) continue;
      const [u, v] = [members[memberStart[e]], members[memberStart[e] + 1]];
      this.links[u].push(v, vertexCount + e);
      this.links[v].push(u, vertexCount + e);
    }
  }

  /** Calls `action` while `link` describes v. */
  private at(v: number, action: () => void): void {
    const { link } = this;
    const links = this.links[v];
    for (let i = 0; i < links.length; i += 2) link[links[i]] = links[i + 1];
    action();
    for (let i = 0; i < links.length; i += 2) link[links[i]] = 0;
    this.work += 20 + links.length;
  }

  /** Grows a clique greedily, and keeps the part of it and the j that the point breaks most. */
  near(seed: number, point: Point): Cut | undefined {
    const { link } = this;
    const candidates = this.links[seed].filter((v, i) => i % 2 === 0 && point[v] < 1 - noise);
    /** For each candidate, how far its edges into the clique are uncovered. */
    const ties = candidates.map(() => 0);
    const clique = [seed];
    let [waiting, uncovered, count] = [1 - point[seed], 0, candidates.length];
    let best = { size: 0, j: 0, short: noise };
    if (count > 1) this.at(seed, () => candidates.forEach((v, i) => (ties[i] = point[link[v]])));
    while (count > 0 && clique.length + count > 2) {
      let [pick, most] = [0, -Infinity];
      for (let i = 0; i < count; i++) {
        const score = (1 - point[candidates[i]]) * waiting - ties[i] + 0.2 * this.random();
        if (score > most) [pick, most] = [i, score];
      }
      this.work += 8 * count;
      const next = candidates[pick];
      clique.push(next);
      waiting += 1 - point[next];
      uncovered += ties[pick];
      const j = Math.min(Math.floor(waiting), clique.length - 2);
      const short = j * waiting - (j * (j + 1)) / 2 - uncovered;
      if (j > 0 && short > Math.max(noise, best.short - noise)) best = { size: clique.length, j, short };
      this.at(next, () => {
        let kept = 0;
        for (let i = 0; i < count; i++) {
          if (link[candidates[i]] === 0) continue;
          ties[kept] = ties[i] + point[link[candidates[i]]];
          candidates[kept++] = candidates[i];
        }
        count = kept;
      });
    }
    return best.size > 0 ? this.cutOf(clique.slice(0, best.size), best.j) : undefined;
  }

  private cutOf(clique: number[], j: number): Cut {
    const terms = [...clique];
    clique.forEach((v, i) => this.at(v, () => clique.slice(0, i).forEach((u) => terms.push(this.link[u]))));
    const factors = terms.map((_, i) => (i < clique.length ? j : 1));
    return { terms, factors, least: j * clique.length - (j * (j + 1)) / 2 };
  }
}
