// Looks for the maximum of a worst-case program, without relying on the paper's claim that it is at an extreme point.
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { lowerEnd, roughly } from '../../../../bounds/arithmetic/measures.js';
import { floats } from '../../../../bounds/algebras/numbers.js';
import { type Random, randomBelow, seededRandom } from '../../../../solver/generate/seeded-random.js';
import { type Cases, numbersAt, precisions, type Property, type Steps } from '../../../sampling/property.js';
import { agree, atMost } from '../../../sampling/slack.js';
import { tightened } from '../../../sampling/twins.js';
import type { Evidence, Outcome } from '../../../verify/evidence.js';
import type { Conclusion } from '../../../verify/statement.js';
import { joined } from '../rounding/cases.js';
import type { Point, Program } from './objectives.js';

const bySlot = (a: Point[number], b: Point[number]): number => a.slot - b.slot;

const points: Cases<{ point: Point }> = {
  arbitrary: fc
    .uniqueArray(fc.record({ slot: fc.integer({ min: 1, max: 24 }), share: fc.integer({ min: 1, max: 100 }) }), {
      minLength: 1,
      maxLength: 4,
      size: 'small',
      selector: ({ slot }) => slot,
    })
    .map((point) => ({ point: point.toSorted(bySlot) })),
  schema: z.object({
    point: z
      .array(z.object({ slot: z.int().min(1).max(10_000), share: z.int().min(1).max(1e9) }))
      .min(1)
      .refine((point) => point.every(({ slot }, i) => i === 0 || slot > point[i - 1].slot), 'the slots must rise'),
  }),
};

/** The program's bound on sampled points. `cut` is the percentage by which the twin lowers it. */
export function onPoints<Parameters extends object>(
  program: Program<Parameters>,
  cut: number,
): Property<Parameters & { point: Point }> {
  const slacks = (input: Parameters & { point: Point }, bits: number): Steps => {
    const compare = program.attained && input.point.length === 1 ? agree : atMost;
    return {
      [program.step]: compare(program.objective(numbersAt(bits), input.point, input), program.bound(input, bits)),
    };
  };
  return { name: 'program', cases: joined(program.parameters, points), slacks, twin: tightened(slacks, cut) };
}

/** Moves all or part of one slot's share to another slot: a near one, one in use, or any. */
function neighbour(point: Point, horizon: number, random: Random): Point {
  const pick = (): Point[number] => point[randomBelow(point.length, random)];
  const from = pick();
  const targets = [from.slot + randomBelow(7, random) - 3, pick().slot, 1 + randomBelow(horizon, random)];
  const to = Math.min(horizon, Math.max(1, targets[randomBelow(targets.length, random)]));
  const moved = random() < 0.5 ? from.share : 1 + randomBelow(from.share, random);
  const shares = new Map(point.map(({ slot, share }) => [slot, share]));
  shares.set(from.slot, from.share - moved);
  shares.set(to, (shares.get(to) ?? 0) + moved);
  return [...shares].flatMap(([slot, share]) => (share > 0 ? { slot, share } : [])).sort(bySlot);
}

/** Climbs from mass spread evenly over up to 8 of the slots. */
function climb(value: (point: Point) => number, horizon: number, random: Random): Point {
  const count = Math.min(8, horizon);
  let point: Point = Array.from({ length: count }, (_, i) => ({ slot: ((i + 1) * horizon) / count, share: 1000 }));
  let best = value(point);
  for (let move = 0; move < 200; move++) {
    const next = neighbour(point, horizon, random);
    if (JSON.stringify(next) === JSON.stringify(point)) continue;
    const found = value(next);
    if (found > best) [point, best] = [next, found];
  }
  return point;
}

const horizons = [1, 2, 4, 8, 16, 32, 64, 128];

/** Adds to a finding how near the search comes to the bound. A point beyond the bound refutes the statement. */
export function searched<Parameters extends object>(
  program: Program<Parameters>,
  seed: number,
  evidence: Evidence,
  finding: Outcome,
): Conclusion {
  const { chosen } = program;
  const random = seededRandom(seed);
  const bound = Enclosure.of(program.bound(chosen, precisions[0]));
  const best = horizons.map((horizon) => {
    const point = climb((trial) => program.objective(floats, trial, chosen), horizon, random);
    return { horizon, point, value: program.objective(numbersAt(precisions[0]), point, chosen) };
  });
  const beyond = best.find(({ value }) => value.isAbove(bound));
  if (beyond) {
    const witness = { point: JSON.stringify(beyond.point), parameters: JSON.stringify(chosen) };
    return evidence.conclude({
      verdict: 'refuted',
      basis: 'machine',
      summary: `The search found a point where "${program.step}" fails.`,
      assumes: [],
      witness,
    });
  }
  evidence.confirm(
    `the best points of a search over up to ${horizons.at(-1)} slots ${program.attained ? 'do not pass' : 'are within'} the bound`,
    best.every(({ value }) => (program.attained ? !value.isAbove(bound) : value.isAtMost(bound))),
  );
  const worstCase = best.map(({ horizon, value }) => {
    const [found, share] = [value, value.div(bound)].map((x) => roughly(lowerEnd(x)));
    return { horizon, found, bound: roughly(bound), share };
  });
  const nearest = evidence.figure(
    'nearest',
    best.map(({ value }) => value.div(bound)).reduce((a, b) => a.max(b)),
    8,
  );
  const at = Object.entries(chosen).map(([name, value]) => ` at ${name === 'beta' ? 'β' : name} = ${value}`);
  const reach = nearest.isBelow(1) ? `reaches ${nearest.mul(100).toText(4).lo}% of` : 'attains';
  return evidence.conclude({
    ...finding,
    summary: `${finding.summary} A search of the worst-case program${at.join('')} ${reach} its bound.`,
    tables: { ...finding.tables, worstCase },
  });
}
