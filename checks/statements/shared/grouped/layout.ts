// Large instances with a complete feasible schedule, described in a few numbers.
import { z } from 'zod';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import type { Problem } from '../../../sampling/generators.js';
import type { Flow, Group, ScheduledEdge } from './flows.js';

/** Equal teams of edges, with no vertex in common, which the LP covers side by side. */
export interface Block {
  readonly teams: number;
  /** Each burst waits, and then takes the slots that the teams need, to cover a part of each edge in proportion to its share. */
  readonly bursts: readonly { readonly wait: number; readonly share: number }[];
}

/**
 * Every edge has `whole` members that the LP places in full, and a `cloud` of small ones with the mass `needed` between
 * them; k = whole + needed. The `team` edges of a team share their whole members.
 * Vertices that lie in no edge fill all the room that is left, and `spare` more slots after the
 * last burst. The rest of the clouds' mass comes last, when it no longer helps.
 */
export interface Layout {
  readonly whole: number;
  readonly needed: number;
  readonly cloud: number;
  readonly team: number;
  readonly blocks: readonly Block[];
  readonly spare: number;
}

export interface LaidOut {
  /** The number of vertices, and so of slots. */
  readonly size: number;
  /** One edge of each block. */
  readonly edges: readonly (ScheduledEdge & { readonly outsiders: readonly Group[] })[];
}

const scaled = (flow: Flow, factor: Rational): Flow => flow.map((run) => ({ ...run, rate: run.rate.mul(factor) }));
const present = (groups: readonly Group[]): Group[] => groups.filter(({ count }) => count > 0);

/** A whole member keeps pace with the coverage w, and the cloud has needed·w. So (4) holds, and is tight for S = ∅. */
export function laidOut({ whole, needed, cloud, team, blocks, spare }: Layout): LaidOut {
  const perTeam = whole + team * needed;
  const room: Flow[number][] = [];
  let clock = 0;
  const take = (slots: number, left: Rational): { from: number; to: number } => {
    const run = { from: clock, to: (clock += slots) };
    if (slots > 0 && left.sign > 0) room.push({ ...run, rate: left });
    return run;
  };
  const coverages = blocks.map(({ teams, bursts }): Flow => {
    const shares = bursts.reduce((total, { share }) => total + share, 0);
    return bursts.map(({ wait, share }) => {
      const part = Rational.of(share).div(shares);
      take(wait, Rational.one);
      return { ...take(teams * perTeam, Rational.one.sub(part)), rate: part.div(teams * perTeam) };
    });
  });
  take(spare, Rational.one);
  const allTeams = blocks.reduce((total, { teams }) => total + teams, 0);
  const allEdges = allTeams * team;
  const [fillers, size] = [clock - allTeams * perTeam, clock + allEdges * (cloud - needed)];
  const filler = { count: fillers, flow: scaled(room, Rational.one.div(fillers)) };
  const small = (coverage: Flow): Flow => [
    ...scaled(coverage, Rational.of(needed).div(cloud)),
    { from: clock, to: size, rate: Rational.one.div(allEdges * cloud) },
  ];
  const members = coverages.map((coverage) => [
    { count: whole, flow: coverage },
    { count: cloud, flow: cloud > 0 ? small(coverage) : [] },
  ]);
  const othersThan = (own: number): Group[] =>
    members.flatMap(([wholes, smalls], b) => [
      { ...wholes, count: whole * (blocks[b].teams - Number(b === own)) },
      { ...smalls, count: cloud * (blocks[b].teams * team - Number(b === own)) },
    ]);
  return {
    size,
    edges: coverages.map((coverage, b) => ({
      requirement: whole + needed,
      members: present(members[b]),
      outsiders: present([filler, ...othersThan(b)]),
      coverage,
    })),
  };
}

const belongsTo: Record<Problem, (layout: Layout) => boolean> = {
  general: ({ whole, needed }) => whole + needed > 0,
  'set-cover': ({ whole, needed }) => whole + needed === 1,
  latency: ({ whole, needed, cloud }) => whole + needed > 0 && cloud === needed,
  'vertex-cover': ({ whole, needed, cloud }) => whole + needed === 1 && whole + cloud === 2,
};

export function layoutSchema(problem: Problem): z.ZodType<Layout> {
  const burst = z.object({ wait: z.int().min(0).max(1e7), share: z.int().min(1).max(1e6) });
  const block = z.object({ teams: z.int().min(1).max(1e4), bursts: z.array(burst).min(1).max(20) });
  return z
    .object({
      whole: z.int().min(0).max(1000),
      needed: z.int().min(0).max(1000),
      cloud: z.int().min(0).max(1e5),
      team: z.int().min(1).max(1e4),
      blocks: z.array(block).min(1).max(20),
      spare: z.int().min(1).max(1e10),
    })
    .refine(({ needed, cloud }) => needed <= cloud, 'the cloud is smaller than what is needed of it')
    .refine(belongsTo[problem], `expected the edges of a ${problem} instance`);
}
