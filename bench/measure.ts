import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const entry = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const reportUsage = 'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

export interface Measured {
  readonly stdout: string;
  /** In seconds. */
  readonly wall: number;
  readonly cpu: number;
  /** The peak of resident memory. */
  readonly megabytes: number;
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
