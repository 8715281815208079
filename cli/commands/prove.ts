import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import type { ProveOptions } from '../../prover/prove.js';
import { type FileFlags, proveFile } from '../claim-file.js';
import { checkWritable, writeText } from '../io/files.js';
import { addCommand, repeated, takingFormula, wholeNumber } from '../options.js';
import { answer, exitWith, notice } from '../io/output.js';
import { withProgress } from '../io/task-progress.js';

/** The flags that `addClaimFlags` adds. */
export interface ClaimFlags {
  for?: string[];
  forInt?: string[];
  given?: string[];
  budget?: number;
  precision?: number;
}

/** Adds the flags that say where a claim is to hold, and how hard to try. */
export function addClaimFlags(command: Command): Command {
  return command
    .option('--for <x=lo..hi>', 'a real variable, as x=0..inf, y=0..x, "x in (0,1]" or "x>0"', repeated)
    .option('--for-int <k=lo..hi>', 'an integer variable', repeated)
    .option('--given <condition>', 'a side condition, as "k <= n" or "x != 1"', repeated)
    .option('--budget <steps>', 'the work allowed (default: 20000)', wholeNumber(1, 1e9))
    .option('--precision <bits>', 'the highest working precision (default: 4096)', wholeNumber(64, 65_536));
}

/** What the flags ask of `prove`, apart from the real ranges. The checker confirms every proof. */
export function proveOptions({ forInt, given, budget, precision }: ClaimFlags): ProveOptions {
  return { integers: forInt, given, budget, precision, replay: true };
}

interface Options extends FileFlags, ClaimFlags {
  certificate?: string;
  file?: string;
}

async function proveOne(claim: string | undefined, options: Options): Promise<void> {
  if (claim === undefined) throw new InputError('give a claim, such as "x^2 >= 0", or a file of claims with --file');
  if ((options.junit ?? options.out) !== undefined) throw new InputError('--junit and --out go with --file');
  const { prove, proofText } = await import('../prover.js');
  if (options.certificate !== undefined) await checkWritable(options.certificate);
  const result = await withProgress((onProgress) =>
    prove(claim, options.for, { ...proveOptions(options), onProgress }),
  );
  answer(options, { ...result, certificate: undefined }, () => proofText(claim, result));
  exitWith(result.verdict === 'proved' ? 'done' : result.verdict === 'refuted' ? 'rejected' : 'undecided');
  if (options.certificate === undefined) return;
  if (result.verdict === 'proved') await writeText(options.certificate, `${JSON.stringify(result.certificate)}\n`);
  else notice('there is no proof, so no certificate was written');
}

async function proveAll(claim: string | undefined, file: string, options: Options): Promise<void> {
  if ((claim ?? options.for ?? options.forInt ?? options.given) !== undefined) {
    throw new InputError('with --file, each claim has its ranges and conditions in the file');
  }
  if (options.certificate !== undefined) throw new InputError('with --file, --out DIR writes the certificates');
  await proveFile(file, proveOptions(options), options);
}

export function registerProve(program: Command): void {
  const command = takingFormula(
    addCommand(program, 'prove', 'prove an inequality over a box, or refute it', [
      'prove "exp(-x) >= 1 - x" --for x=0..inf --certificate proof.json',
      'prove "log(x)/(x-1) <= 1/sqrt(x)" --for "x>0" --given "x != 1"',
      'prove --file examples/chernoff.txt --junit claims.xml --out claims',
      'prove "poissonCdf(k-1, k*g) <= tailBound(g, 13.3)" --for g=1..3 --for-int k=1..5',
    ]),
  );
  addClaimFlags(command)
    .argument('[claim]', 'expressions with <, <=, > or >= between them')
    .option('--certificate <file>', 'write the proof, for recheck')
    .option('--file <file>', 'prove the named claims of a text file, or of standard input with -')
    .option('--junit <file>', 'with --file: write the verdicts as JUnit XML')
    .option('--out <dir>', 'with --file: write a page with the verdicts, certificates and plots')
    .action((claim: string | undefined, options: Options) =>
      options.file === undefined ? proveOne(claim, options) : proveAll(claim, options.file, options),
    );
}
