#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError, UndecidedError } from '../bounds/errors.js';
import { exitWith, notice, tell } from './io/output.js';
import { program } from './program.js';

function report(error: unknown): void {
  if (error instanceof CommanderError) return exitWith(error.exitCode === 0 ? 'done' : 'badInput');
  if (error instanceof InputError) {
    tell('error', error.message);
    return exitWith('badInput');
  }
  if (error instanceof UndecidedError) {
    tell('undecided', error.message);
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

const [major, minor] = process.versions.node.split('.').map(Number);
const oldNode = `minsum needs Node 22.12 or later, or Node 20 from 20.19 on. This is Node ${process.versions.node}.`;
if (major < 20) {
  report(new InputError(oldNode));
} else {
  // Most commands do run on the versions in between, so those get only a notice.
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) notice(oldNode);
  await program.parseAsync().catch(report);
}
