import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const entry = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const reportUsage = 'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

export interface Measured {
  readonly stdout: string;
  /** In seconds. */
  readonly wall: number;
  readonly cpu: number;
  /** The peak of resident memory. */
  readonly megabytes: number;
}

/** The median wall time of Node with these arguments, in seconds. */
export function startUp(args: readonly string[]): number {
  // Node reads this file of certificates before it runs anything, which is no part of our time.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const once = (): number => {
    const start = performance.now();
    if (spawnSync(process.execPath, args, { env }).status !== 0) throw new Error(`node ${args.join(' ')} failed`);
    return (performance.now() - start) / 1000;
  };
  return Array.from({ length: 21 }, once).sort((a, b) => a - b)[10];
}

/** Runs the built command line as a whole process. */
export function minsum(line: string, input?: string): Measured {
  const start = performance.now();
  const args = ['--import', `data:text/javascript,${reportUsage}`, entry, ...line.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`minsum ${line} failed: ${stderr}`);
  const usage = JSON.parse(stderr.trimEnd().split('\n').at(-1) as string) as NodeJS.ResourceUsage;
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { stdout, wall: (performance.now() - start) / 1000, cpu, megabytes: usage.maxRSS / 1024 };
}

export interface Timed {
  readonly answer: string;
  readonly seconds: number;
}

/**
 * The least CPU time of one warm call, over three batches of at least 0.05 s, as the peers measure themselves.
 * The first `warmUp` seconds are left to the compiler.
 */
export function timed<T>(work: () => T, show: (result: T) => string, warmUp = 0.4): Timed {
  const answer = show(work());
  const times: number[] = [];
  for (let calls = 1, spentInAll = 0; times.length < 3;) {
    const start = process.cpuUsage();
    for (let i = 0; i < calls; i++) work();
    const { user, system } = process.cpuUsage(start);
    const spent = (user + system) / 1e6;
    spentInAll += spent;
    if (spent < 0.05) calls *= 2;
    else if (spentInAll > warmUp) times.push(spent / calls);
  }
  return { answer, seconds: Math.min(...times) };
}
