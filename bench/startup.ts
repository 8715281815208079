// Whole processes: the median wall time of eleven runs.
import { duration, heading, outcome, row } from './comparison.js';
import { minsum } from './measure.js';

heading('command', 'time', 'target');

for (const [line, target] of [
  ['--help', 0.15],
  ['eval r(2)', 0.4],
] as const) {
  const median = Array.from({ length: 11 }, () => minsum(line).wall).sort((a, b) => a - b)[5];
  row(`\`minsum ${line}\``, duration(median), `${duration(target)}: ${outcome(median <= target)}`);
}
