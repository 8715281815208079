// npm run bench [-- WORD… | --write]: minsum beside each peer that is installed, as Markdown tables.
// It exits 1 if a target is missed.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { print, printed, request } from './table.js';

const page = new URL('../docs/reference/benchmarks.md', import.meta.url);
const generated = /(?<=<!-- npm run bench -- --write -->\n)[^]*?(?=<!-- end of the run -->)/;

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

if (request.write && request.words.length > 0) refuse('--write takes no filter: the page shows one whole run.');
if (request.write && !generated.test(readFileSync(page, 'utf8'))) refuse('The page has lost the marks around its run.');

print(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}.`);

// One after the other, so that no measurement shares the machine with another.
await import('./numbers.js');
await import('./prover.js');
await import('./solver/orders.js');
await import('./startup.js');

if (printed.length === 1) refuse(`No row's name or table's title has ${request.words.join(' or ')} in it.`);
if (request.write)
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(generated, () => `\n${printed.join('\n')}\n\n`),
  );
