import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { limits } from '../../bounds/limits.js';
import { printable } from '../../reports/terminal/layout.js';
import { readText, withFileName } from '../io/files.js';
import { type CommonOptions, addCommand, wholeNumber } from '../options.js';
import { answer, exitWith } from '../io/output.js';

function parseCertificate(text: string): unknown {
  if (text.length > limits.certificateLength)
    throw new InputError(
      `it has ${text.length} characters, and the limit for a certificate is ${limits.certificateLength}`,
    );
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`it is not JSON, or it is cut short: ${printable((error as Error).message)}`);
  }
}

export function registerRecheck(program: Command): void {
  addCommand(program, 'recheck', 'replay a certificate, with arithmetic that the prover does not share', [
    'recheck proof.json',
  ])
    .argument('<file>', 'a certificate from prove, verify, ratio or search kernel, or "-" for stdin')
    .option('--budget <steps>', 'the work allowed (default: 200000)', wholeNumber(1, 1e10))
    .action(async (file: string, options: CommonOptions & { budget?: number }) => {
      const { recheck } = await import('../../prover/recheck/recheck.js');
      const { recheckText } = await import('../../reports/terminal/proofs.js');
      const text = await readText(file);
      const result = withFileName(file, () => recheck(parseCertificate(text), options));
      answer(options, result, () => recheckText(result));
      if (!result.valid) exitWith('rejected');
    });
}
