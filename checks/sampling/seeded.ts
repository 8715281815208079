// fast-check keeps one configuration for a whole process, which a program that uses minsum may have changed.
// Lengths are settled when a generator is built, so each generator of lists names its own `size`.
import fc from 'fast-check';

/** fast-check reads the configuration as a call starts, so the host's is back before anything else can run. */
export function withDefaultSettings<T>(call: () => T): T {
  const hosts = fc.readConfigureGlobal();
  fc.resetConfigureGlobal();
  try {
    return call();
  } finally {
    fc.configureGlobal(hosts);
  }
}

export interface Draw {
  readonly seed: number;
  readonly numRuns: number;
  readonly unbiased: boolean;
}

/** Values that depend on `draw` alone. */
export function seededValues<T>(arbitrary: fc.Arbitrary<T>, draw: Draw): T[] {
  return withDefaultSettings(() => fc.sample(arbitrary, draw));
}
