#!/usr/bin/env node
// Command files import the library inside their actions, so that start-up and --help load none of it.
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError, UndecidedError } from '../bounds/errors.js';
import { registerGenerate } from './commands/generate.js';
import { registerScore } from './commands/score.js';
import { registerSolve } from './commands/solve.js';
import { exitWith } from './output.js';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

const program = new Command('minsum')
  .description('Checks the min sum set cover paper of Bansal, Batra, Farhadi and Tetali, and runs its algorithms.')
  .version(version)
  .exitOverride();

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

await program.parseAsync().catch(report);
