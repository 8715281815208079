// Whole processes.
import { duration, heading, outcome, row } from './comparison.js';
import { entry, startUp } from './measure.js';

heading('command', 'time', 'target');

row('`node -e 0`', duration(startUp(['-e', '0'])), '');
for (const [line, target] of [
  ['--help', 0.15],
  ['eval r(2)', 0.4],
] as const) {
  const time = startUp([entry, ...line.split(' ')]);
  row(`\`minsum ${line}\``, duration(time), `${duration(target)}: ${outcome(time <= target)}`);
}
