// Times `minsum solve --method round|exact` against their targets. After `npm run build`: npx tsx bench/pipeline.ts
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const entry = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const reportUsage = 'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

function minsum(line: string, input?: string): { stdout: string; wall: number; cpu: number; megabytes: number } {
  const start = performance.now();
  const args = ['--import', `data:text/javascript,${reportUsage}`, entry, ...line.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`minsum ${line} failed: ${stderr}`);
  const usage = JSON.parse(stderr.trimEnd().split('\n').at(-1) as string) as NodeJS.ResourceUsage;
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { stdout, wall: (performance.now() - start) / 1000, cpu, megabytes: usage.maxRSS / 1024 };
}

const target = { seconds: 15, megabytes: 1024 };
const cases = [
  ['random 60 300', '--method round'],
  ['random 60 300 --size 2', '--method round'],
  ['random 60 300 --size 2..10 --weights 1..100', '--method round'],
  ['random 60 300 --size 10..30', '--method round'],
  ['random 24 100', '--method exact'],
  ['random 24 20000 --size 2..24 --k random', '--method exact'],
  ['complete 24', '--method exact --p 1.5'],
];

console.table(
  cases.map(([family, flags]) => {
    const { wall, cpu, megabytes } = minsum(`solve - ${flags} --json`, minsum(`generate ${family}`).stdout);
    const met = wall < target.seconds && megabytes < target.megabytes;
    if (!met) process.exitCode = 1;
    return { family, flags, 'wall s': +wall.toFixed(1), 'CPU s': +cpu.toFixed(1), MB: Math.round(megabytes), met };
  }),
);
