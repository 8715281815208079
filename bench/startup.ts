// Whole processes.
import { duration, outcome } from './comparison.js';
import { entry, startUp } from './measure.js';
import { row, table, wanted } from './table.js';

table('Start-up', ['command', 'time', 'target']);

if (wanted('node -e 0')) row('`node -e 0`', duration(startUp(['-e', '0'])), '');
for (const [line, target] of [
  ['--help', 0.15],
  ['eval r(2)', 0.4],
] as const) {
  if (!wanted(`minsum ${line}`)) continue;
  const time = startUp([entry, ...line.split(' ')]);
  row(`\`minsum ${line}\``, duration(time), `${duration(target)}: ${outcome(time <= target)}`);
}
