// The default method beside greedy, with its gap and its time. After `npm run build`: npx tsx bench/solver/auto.ts
import { minsum } from '../measure.js';

const cases = [
  ['random 200 800', ''],
  ['random 200 800 --k half --weights 1..100', ''],
  ['random 200 800', ' --p 2'],
  ['random 200 800 --size 2..2', ''],
  ['random 200 800 --size 2..2 --k all', ''],
  ['random 150 5000 --size 2..2', ''],
  ['random 60 150', ''],
  ['random 5000 15000', ''],
  ['random 5000 15000 --k 2', ''],
  ['random 50000 70000 --size 2..10', ''],
];

const percent = (ratio: number): number => +(100 * (ratio - 1)).toFixed(2);

console.table(
  cases.map(([family, flags]) => {
    const instance = minsum(`generate ${family}`).stdout;
    const greedy = JSON.parse(minsum(`solve - --json --method greedy${flags}`, instance).stdout);
    const { stdout, wall, cpu, megabytes } = minsum(`solve - --json${flags}`, instance);
    const { cost, lowerBound, search } = JSON.parse(stdout);
    return {
      instance: family + flags,
      'against greedy, %': percent(cost / greedy.cost),
      'gap, %': percent(cost / lowerBound),
      'bound from': search.bound,
      'wall s': +wall.toFixed(1),
      'CPU s': +cpu.toFixed(1),
      MB: Math.round(megabytes),
    };
  }),
);
