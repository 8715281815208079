// npm run bench: minsum beside each peer that is installed, as Markdown tables. It exits 1 if a target is missed.
import { cpus } from 'node:os';

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);

// One after the other, so that no measurement shares the machine with another.
await import('./startup.js');
await import('./numbers.js');
await import('./orders.js');
