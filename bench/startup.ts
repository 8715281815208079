// Whole processes.
import { duration, outcome } from './comparison.js';
import { entry, minsum, startUp } from './measure.js';
import { row, table, wanted } from './table.js';

table('Whole processes', ['command', 'time', 'target']);

if (wanted('node -e 0')) row('`node -e 0`', duration(startUp(['-e', '0'])), '');
for (const [line, target] of [
  ['--help', 0.15],
  ['eval r(2)', 0.4],
  ['prove exp(x)>=1+x --for x=-1..1', 0.4],
] as const) {
  if (!wanted(`minsum ${line}`)) continue;
  const time = startUp([entry, ...line.split(' ')]);
  row(`\`minsum ${line}\``, duration(time), `${duration(target)}: ${outcome(time <= target)}`);
}

// No peer does these. The targets are a seventh, and a half, of 35 s of CPU time.
for (const [line, target] of [
  ['ratio --tail envelope --digits 7', 5],
  ['verify', 17.5],
] as const) {
  if (!wanted(`minsum ${line}`)) continue;
  const time = minsum(line).cpu;
  row(`\`minsum ${line}\``, duration(time), `${duration(target)}: ${outcome(time <= target)}`);
}
