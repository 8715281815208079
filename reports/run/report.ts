import { InputError } from '../../bounds/errors.js';
import type { Run } from '../../checks/verify/run.js';
import { svgFile } from '../plots/chart.js';
import { plotFiles, plotsOf } from '../plots/statements/list.js';
import { certificateFile } from './details.js';
import { runMarkdown } from './markdown.js';
import { runPage } from './page/page.js';

/** The text of each file, by its path within the report's folder. */
export type ReportFiles = Readonly<Record<string, string>>;

function json(value: unknown): string {
  try {
    return `${JSON.stringify(value, null, 2)}\n`;
  } catch (error) {
    throw error instanceof RangeError ? new InputError('the run is nested too deeply to be written out') : error;
  }
}

/** The statements that were checked only in support of others are shown like the rest. */
function withSupport(run: Run): Run {
  const ids = new Set(run.results.map(({ id }) => id));
  return { ...run, results: [...run.results, ...(run.support ?? []).filter(({ id }) => !ids.has(id) && ids.add(id))] };
}

function certificatesOf({ results }: Run): [string, unknown][] {
  return results.flatMap(({ id, certificates = [] }) =>
    certificates.map((one, i): [string, unknown] => [certificateFile(id, i), one]),
  );
}

/**
 * index.html, report.md, results.json, the certificates and the plots. Nothing is checked again. `explore` is the
 * address of an interactive page to link to.
 *
 * @example
 * import { verifyRun } from 'minsum/checks';
 * import { runReport } from 'minsum/reports';
 * const files = runReport(await verifyRun(['theorem-30']));
 * console.log(files['index.html'].includes('theorem-30')); // true
 */
export function runReport(stored: Run, explore?: string): ReportFiles {
  const run = withSupport(stored);
  const plots = plotsOf(run.results);
  return {
    ...Object.fromEntries(certificatesOf(run).map(([file, certificate]) => [file, json(certificate)])),
    ...Object.fromEntries(plots.map((plot) => [plot.file, svgFile(plot)])),
    'results.json': json(stored),
    'report.md': runMarkdown(run, plots),
    'index.html': runPage(run, plots, explore),
  };
}

/** The certificates and plots that a report of this run may have left in its folder. */
export function sideFilesOf(run: Run): string[] {
  return [...certificatesOf(withSupport(run)).map(([file]) => file), ...plotFiles];
}
