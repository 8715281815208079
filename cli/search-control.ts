// The budget, the progress display and Ctrl-C of a search or a rounding.
import { type Command, Option } from 'commander';
import type { AutoOptions, Progress } from '../solver/search/auto/auto.js';
import type { SolveOptions } from '../solver/solve.js';
import { positiveDecimal } from './instance-options.js';

export type SearchOptions = Pick<SolveOptions, 'method' | 'effort' | 'timeLimit'>;

export function addSearchOptions(command: Command, methodDescription: string): Command {
  const methods = ['auto', 'round', 'greedy', 'exact'];
  return command
    .addOption(new Option('--method <name>', methodDescription).choices(methods).default('auto'))
    .option('--effort <factor>', 'auto and exact: multiply the budget of work', positiveDecimal)
    .option('--time-limit <seconds>', 'auto, round and exact: stop with the best so far', positiveDecimal);
}

/** Milliseconds before the first sign of progress, and between the lines of a log. */
const quiet = { terminal: 1000, log: 5000 };

function standingText({ cost, lowerBound }: Progress, name: string): string {
  const gap = lowerBound > 0 ? Math.ceil(1e4 * (cost / lowerBound - 1)) / 100 : 0;
  const short = (value: number): number => (Number.isSafeInteger(value) ? value : Number(value.toPrecision(7)));
  return `${name} ${short(cost)}, gap ${gap}%`;
}

/** A bar on a terminal, and a line now and then elsewhere. Returns a function that ends the display. */
async function showProgress(latest: () => Progress | undefined, costName: string): Promise<() => void> {
  const { stderr } = process;
  const { SingleBar } = (await import('cli-progress')).default;
  const format = '{bar} {percentage}%  {standing}  (Ctrl-C stops here)';
  const bar = new SingleBar({ format, stream: stderr, barsize: 16, clearOnComplete: true, linewrap: true });
  const show = (): void => {
    const progress = latest();
    if (!progress) return;
    const [percent, standing] = [Math.floor(100 * progress.done), standingText(progress, costName)];
    if (!stderr.isTTY) stderr.write(`progress: ${percent}%, ${standing}\n`);
    else if (bar.isActive) bar.update(percent, { standing });
    else bar.start(100, percent, { standing });
  };
  const timer = setInterval(show, stderr.isTTY ? quiet.terminal : quiet.log);
  return () => {
    clearInterval(timer);
    bar.stop();
  };
}

/** Runs a search with progress. The first Ctrl-C makes it return what it has, and a second ends the process. */
export async function controlled<T>(options: SearchOptions, search: (control: AutoOptions) => Promise<T>): Promise<T> {
  const rounds = options.method === 'round';
  if (options.method === 'greedy') return search({});
  const interrupt = new AbortController();
  let progress: Progress | undefined;
  const endProgress = await showProgress(() => progress, rounds ? 'LP value' : 'cost');
  let first = Infinity;
  const onInterrupt = (): void => {
    // npm and npx pass on the terminal's signal, so one key press can arrive twice.
    if (performance.now() - first > 500) process.exit(130);
    first = Math.min(first, performance.now());
    interrupt.abort();
  };
  // The listener outlives the search, so that a Ctrl-C which comes just too late does not lose the answer.
  const listen = (): unknown => process.on('SIGINT', onInterrupt);
  // An exact LP or dynamic programme reports no progress and cannot be interrupted, so until there is some, Ctrl-C ends
  // the process at once.
  const listensAtOnce = options.method === 'auto';
  if (listensAtOnce) listen();
  const onProgress = (now: Progress): void => {
    if (!listensAtOnce && !progress) listen();
    progress = now;
  };
  try {
    // The user's clock started before the file was read.
    const timeLimit = options.timeLimit && Math.max(1e-3, options.timeLimit - process.uptime());
    return await search({ parallel: true, signal: interrupt.signal, timeLimit, onProgress });
  } finally {
    endProgress();
  }
}
