// Times `minsum solve --method greedy` on 10^5 and 10^6 edges. After `npm run build`: npx tsx bench/solver/scale.ts
import { generate, type Instance, writeJson } from '../../solver/index.js';
import { minsum } from '../measure.js';

const target = { seconds: 20, megabytes: 1536, growth: 15 };

const rows = ({ labels, edges }: Instance, separator: string): string =>
  edges.map(({ members }) => `${members.map((v) => labels[v]).join(separator)}\n`).join('');

const cases = [
  { format: 'sets', size: [2, 5], write: (instance: Instance) => rows(instance, ',') },
  { format: 'edgelist', size: [2, 2], write: (instance: Instance) => rows(instance, ' ') },
  { format: 'json', size: [2, 5], write: (instance: Instance) => writeJson(instance) },
] as const;

console.table(
  cases.map(({ format, size, write }) => {
    // The format is not passed, so its detection is timed too.
    const [small, large] = [1e5, 1e6].map((edges) =>
      minsum('solve - --method greedy --json', write(generate.random({ vertices: edges / 5, edges, size }))),
    );
    if (JSON.parse(large.stdout).format !== format) throw new Error(`the file was not read as ${format}`);
    const growth = large.cpu / small.cpu;
    const met = large.wall < target.seconds && large.megabytes < target.megabytes && growth <= target.growth;
    if (!met) process.exitCode = 1;
    return {
      format,
      '10^5, CPU s': +small.cpu.toFixed(1),
      '10^6, CPU s': +large.cpu.toFixed(1),
      '10^6, wall s': +large.wall.toFixed(1),
      growth: +growth.toFixed(1),
      MB: Math.round(large.megabytes),
      met,
    };
  }),
);
