export interface TaskProgress {
  update(done: number, total: number, label: string): void;
  stop(): void;
}

/** A bar on standard error, if that is a terminal. It changes no terminal mode, so Ctrl-C needs no tidying up. */
export async function taskProgress(): Promise<TaskProgress | undefined> {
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
  bar.start(1, 0, { label: '' });
  return {
    update(done, total, label) {
      bar.setTotal(total);
      bar.update(done, { label });
    },
    stop: () => bar.stop(),
  };
}
