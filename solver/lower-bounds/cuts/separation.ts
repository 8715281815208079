import { type Random, shuffle } from '../../generate/seeded-random.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import { Cliques } from './cliques.js';
import { Clusters } from './clusters.js';
import { type Cut, type CutFinder, isFractional, noise, type Point, shortfall } from './cut.js';
import { OddCycles } from './odd-cycles.js';

/** A kind of cut that finds nothing gets less work each time, down to this share of its due. */
const leastTrust = 1 / 16;

/** Looks for cuts of every kind, the cheapest and strongest kind first. */
export class Separation {
  work = 0;
  private readonly kinds: { finder: CutFinder; trust: number }[];

  constructor(
    private readonly essential: EssentialPart,
    private readonly random: Random,
  ) {
    const finders = [new Cliques(essential, random), new OddCycles(essential), new Clusters(essential, random)];
    this.kinds = finders.map((finder) => ({ finder, trust: 1 }));
  }

  /** Cuts that the point breaks, found in about `work` steps. A vertex of one is not tried as the seed of another. */
  cutsAt(point: Point, work: number): Cut[] {
    const { vertexCount } = this.essential;
    const seeds: number[] = [];
    for (let v = 0; v < vertexCount; v++) if (isFractional(point[v])) seeds.push(v);
    const used = new Uint8Array(vertexCount);
    const cuts: Cut[] = [];
    for (const kind of this.kinds) {
      const { finder, trust } = kind;
      const [before, known] = [finder.work, cuts.length];
      for (const seed of shuffle(seeds, this.random)) {
        if (finder.work - before > (work * trust) / this.kinds.length) break;
        const cut = used[seed] ? undefined : finder.near(seed, point);
        if (!cut || !(shortfall(cut, point) > noise)) continue;
        cuts.push(cut);
        for (const term of cut.terms) if (term < vertexCount) used[term] = 1;
      }
      kind.trust = cuts.length > known ? 1 : Math.max(leastTrust, trust / 2);
      this.work += finder.work - before + vertexCount + 10 * seeds.length;
    }
    return cuts;
  }
}
