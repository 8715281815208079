import { setFlagsFromString } from 'node:v8';

/** An unknown flag prints an error, so each names the last version of V8 on which it was measured. */
const flags = [
  { flag: '--max-inlined-bytecode-size-cumulative=200', upTo: 13 },
  { flag: '--wasm-tiering-budget=2000000000', upTo: 13 },
  { flag: '--interrupt-budget=400000', upTo: 11 },
];

/**
 * For a run of a few seconds through much code, where optimising it all takes as long as running it. Node then compiles
 * fewer functions, and smaller ones. No result depends on it.
 */
export function compileSparingly(): void {
  const version = Number.parseInt(process.versions.v8);
  for (const { flag, upTo } of flags) if (version <= upTo) setFlagsFromString(flag);
}
