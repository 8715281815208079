import type { StatementResult } from '../../../checks/verify/statement.js';
import { Results } from '../../run/results.js';
import { type Chart, type Drawing, draw } from '../chart.js';
import { claim21 } from './claim-21.js';
import { edgeRatios } from './edge-ratios.js';
import { integralityGap } from './integrality-gap.js';
import { kernelShape, kernelSurface } from './kernel.js';
import { margin } from './margin.js';
import { ratioCurves, ratioMinima } from './ratios.js';
import { sharpConstants } from './sharp-constants.js';
import { tails } from './tails.js';
import { worstCases } from './worst-cases.js';

/** By the name of its file. Each gives undefined for a run that lacks its data. */
const charts: Record<string, (results: Results) => Chart | undefined> = {
  margin,
  'sharp-constants': sharpConstants,
  tails,
  'claim-21': claim21,
  ratios: ratioCurves,
  'ratio-minima': ratioMinima,
  'edge-ratios': edgeRatios,
  'worst-cases': worstCases,
  'integrality-gap': integralityGap,
  kernel: kernelShape,
  'kernel-ratio': kernelSurface,
};

export const plotFiles = Object.keys(charts).map((name) => `plots/${name}.svg`);

export interface RunPlot extends Drawing {
  readonly file: string;
  /** The statements whose data it shows. */
  readonly sources: readonly StatementResult[];
}

export function plotsOf(all: readonly StatementResult[]): RunPlot[] {
  return Object.values(charts).flatMap((chartOf, i) => {
    const results = new Results(all);
    const chart = chartOf(results);
    return chart ? [{ ...draw(chart), file: plotFiles[i], sources: [...results.sources] }] : [];
  });
}
