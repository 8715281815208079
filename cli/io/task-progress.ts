export interface TaskProgress {
  update(done: number, total: number, label: string): void;
  stop(): void;
}

/**
 * A bar on standard error, if that is a terminal. It changes no terminal mode, so Ctrl-C needs no tidying up.
 * For a task that is mostly short, it waits for the first update after `quietSeconds`.
 */
export async function taskProgress(quietSeconds = 0): Promise<TaskProgress | undefined> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const { SingleBar } = await import('cli-progress');
  const bar = new SingleBar({
    stream: process.stderr,
    format: '{bar} {percentage}%  {duration_formatted}  {label}',
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
    gracefulExit: false,
  });
  const showAt = performance.now() + 1000 * quietSeconds;
  let isShown = quietSeconds === 0;
  if (isShown) bar.start(1, 0, { label: '' });
  return {
    update(done, total, label) {
      if (!isShown && performance.now() < showAt) return;
      if (!isShown) bar.start(total, done, { label });
      isShown = true;
      bar.setTotal(total);
      bar.update(done, { label });
    },
    stop: () => bar.stop(),
  };
}

/** Runs work that blocks and is mostly short. It gets a way to report, if there is a terminal to show that on. */
export async function withProgress<T>(work: (update?: TaskProgress['update']) => T): Promise<T> {
  const progress = await taskProgress(1);
  try {
    return work(progress?.update);
  } finally {
    progress?.stop();
  }
}
