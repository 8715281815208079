// Times `minsum solve --method round|exact` against their targets. After `npm run build`: npx tsx bench/solver/pipeline.ts
import { minsum } from '../measure.js';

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
