// Certifying and searching for kernels. After `npm run build`: npx tsx bench/solver/kernels.ts
import { minsum } from '../measure.js';

const fourPieces = '{"knots": [0, 0.4, 0.7, 1.1], "slopes": [3.78, 1.83, 0.89, 2.03]}';
const lines = [
  ...['envelope', 'theorem5', 'exp(1-g)/2', 'envelope --digits 5'].map((tail) => `ratio --kernel - --tail ${tail}`),
  'search kernel',
  ...[1, 2, 4, 5, 10].map((pieces) => `search kernel --pieces ${pieces} --digits 4`),
];

console.table(
  lines.map((line) => {
    const { stdout, wall, cpu, megabytes } = minsum(`${line} --json`, fourPieces);
    const { ratio, boxes } = JSON.parse(stdout);
    return { line, ...ratio, boxes, 'wall s': +wall.toFixed(1), 'CPU s': +cpu.toFixed(1), MB: Math.round(megabytes) };
  }),
);
