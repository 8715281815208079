import { seededValues } from '../../../sampling/seeded.js';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../../bounds/arithmetic/measures.js';
import { floats } from '../../../../bounds/algebras/numbers.js';
import { arrivalOf } from '../../../../solver/rounding/expectations/arrivals.js';
import { expectedFinalCost } from '../../../../solver/rounding/expectations/cover-time.js';
import { lpCost } from '../../../../solver/lp/lp-cost.js';
import { applyKernel } from '../../../../solver/rounding/kernels/kernel.js';
import { precisions } from '../../../sampling/property.js';
import type { Table } from '../../../verify/statement.js';
import { lateEdges } from '../grouped/large-cases.js';
import { finalCost, lpCostOf } from '../grouped/large-properties.js';
import { laidOut } from '../grouped/layout.js';
import type { Algorithm } from './algorithms.js';
import { arbitrarySchedules, optima, type ScheduleCase } from './cases.js';
import { solverParts } from './solver-under-test.js';

/** For a plot: each edge's expected cost against its LP cost, in floats, as p-th roots. */
export async function edgeRatios<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
  seed: number,
): Promise<Table> {
  const rounding = algorithm.with(algorithm.chosen, precisions[0], solverParts);
  const { p, kernel } = rounding;
  const shown = (value: number): number => Number(value.toPrecision(6));
  const guarantee = roughly(Enclosure.of(rounding.stretch())) ** (1 / p) * rounding.load.toDouble();
  const row = (schedule: string, lp: number, expected: number): Table[number] => ({
    schedule,
    lpCost: shown(lp),
    expectedCost: shown(expected),
    ratio: shown(expected / lp),
    guarantee: shown(guarantee),
  });
  const rows = (schedule: string, { instance, x }: ScheduleCase): Table => {
    const arrival = arrivalOf(floats, applyKernel(floats, kernel, x));
    return instance.edges.map((edge) =>
      row(schedule, lpCost(floats, x, edge, p) ** (1 / p), expectedFinalCost(floats, arrival, edge, p) ** (1 / p)),
    );
  };
  const table: Table[] = [];
  for (const { instance } of seededValues(optima(algorithm.problem).arbitrary, { seed, numRuns: 15, unbiased: true })) {
    table.push(rows('LP optimum', { instance, x: (await solverParts.solveRelaxation(instance, { p })).x }));
  }
  const arbitrary = seededValues(arbitrarySchedules(algorithm.problem, 20).arbitrary, {
    seed,
    numRuns: 60,
    unbiased: true,
  });
  const late = p > 1 ? [] : seededValues(lateEdges(algorithm.problem).arbitrary, { seed, numRuns: 12, unbiased: true });
  const lateRows = late.map(({ layout }) => {
    const [edge] = laidOut(layout).edges;
    return row('late edge', lpCostOf(edge).toDouble(), roughly(finalCost(edge, rounding.slotMasses(), 96).mean));
  });
  return [...table.flat(), ...arbitrary.flatMap((input) => rows('arbitrary', input)), ...lateRows];
}
