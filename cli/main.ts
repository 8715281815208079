#!/usr/bin/env node
// Command files import the library inside their actions, so that start-up and --help load none of it.
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError, UndecidedError } from '../bounds/errors.js';
import { registerEval } from './commands/eval.js';
import { registerGenerate } from './commands/generate.js';
import { registerMerge } from './commands/merge.js';
import { registerProve } from './commands/prove.js';
import { registerRatio } from './commands/ratio.js';
import { registerRecheck } from './commands/recheck.js';
import { registerReplay } from './commands/replay.js';
import { registerReport } from './commands/report.js';
import { registerScore } from './commands/score.js';
import { registerSearchC } from './commands/search-c.js';
import { registerSearchKernel } from './commands/search-kernel.js';
import { registerSolve } from './commands/solve.js';
import { registerTail } from './commands/tail.js';
import { registerVerify } from './commands/verify.js';
import { exitWith } from './output.js';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

const program = new Command('minsum')
  .description('Checks the min sum set cover paper of Bansal, Batra, Farhadi and Tetali, and runs its algorithms.')
  .version(version)
  .exitOverride();

registerVerify(program);
registerMerge(program);
registerReplay(program);
registerReport(program);
registerEval(program);
registerTail(program);
registerRatio(program);
const search = program.command('search').description('search for the best constants');
registerSearchC(search);
registerSearchKernel(search);
registerProve(program);
registerRecheck(program);
registerSolve(program);
registerScore(program);
registerGenerate(program);

function report(error: unknown): void {
  if (error instanceof CommanderError) return exitWith(error.exitCode === 0 ? 'done' : 'badInput');
  if (error instanceof InputError) {
    process.stderr.write(`error: ${error.message}\n`);
    return exitWith('badInput');
  }
  if (error instanceof UndecidedError) {
    process.stderr.write(`undecided: ${error.message}\n`);
    return exitWith('undecided');
  }
  process.stderr.write(`This is a fault in minsum: ${error instanceof Error ? error.stack : String(error)}\n`);
  exitWith('fault');
}

// A reader that closes the pipe has had all that it wants. Any other failure has lost the answer.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report(new InputError(`cannot write the answer: ${error.message}`));
  process.exit();
});
process.stderr.on('error', () => undefined);

await program.parseAsync().catch(report);
