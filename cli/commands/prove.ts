import type { Command } from 'commander';
import { checkWritable, writeText } from '../files.js';
import { type CommonOptions, addCommand, repeated, takingFormula, wholeNumber } from '../options.js';
import { answer, exitWith, notice } from '../output.js';

interface Options extends CommonOptions {
  for?: string[];
  forInt?: string[];
  certificate?: string;
  budget?: number;
  precision?: number;
}

export function registerProve(program: Command): void {
  takingFormula(
    addCommand(program, 'prove', 'prove an inequality over a box, or refute it', [
      'prove "exp(-x) >= 1 - x" --for x=0..inf --certificate proof.json',
      'prove "poissonCdf(k-1, k*g) <= tailBound(g, 13.3)" --for g=1..3 --for-int k=1..5',
    ]),
  )
    .argument('<claim>', 'two expressions with <, <=, > or >= between them')
    .option('--for <x=lo..hi>', 'a real variable; an end may be inf or -inf', repeated)
    .option('--for-int <k=lo..hi>', 'an integer variable', repeated)
    .option('--certificate <file>', 'write the proof, for recheck')
    .option('--budget <steps>', 'the work allowed (default: 20000)', wholeNumber(1, 1e9))
    .option('--precision <bits>', 'the highest working precision (default: 4096)', wholeNumber(64, 65_536))
    .action(async (claim: string, options: Options) => {
      const { prove } = await import('../../prover/prove.js');
      const { proofText } = await import('../../reports/terminal/proofs.js');
      if (options.certificate !== undefined) await checkWritable(options.certificate);
      const result = prove(claim, options.for, { ...options, integers: options.forInt, replay: true });
      answer(options, { ...result, certificate: undefined }, () => proofText(claim, result));
      exitWith(result.verdict === 'proved' ? 'done' : result.verdict === 'refuted' ? 'rejected' : 'undecided');
      if (options.certificate === undefined) return;
      if (result.verdict === 'proved') await writeText(options.certificate, `${JSON.stringify(result.certificate)}\n`);
      else notice('there is no proof, so no certificate was written');
    });
}
