import type { Piscina } from 'piscina';

/** From `least` to `most` threads, which run the default export of `script`. The caller must `destroy` the pool. */
export async function threadPool(script: URL, least: number, most: number): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  // A worker refuses some of the flags that it would inherit, such as --input-type.
  const pool = new Piscina({
    filename: script.href,
    minThreads: least,
    maxThreads: most,
    idleTimeout: 60_000,
    execArgv: [],
  });
  // A thread that dies while idle is replaced, and no work is lost.
  pool.on('error', () => {});
  return pool;
}
