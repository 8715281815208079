import type { Command } from 'commander';
import { enclosureJson } from '../io/enclosures.js';
import { checkWritable, writeText } from '../io/files.js';
import { type CommonOptions, addCommand, digitsOption, takingFormula } from '../options.js';
import { answer, exitWith, notice } from '../io/output.js';
import { withProgress } from '../io/task-progress.js';
import { type ClaimFlags, addClaimFlags, proveOptions } from './prove.js';

interface Options extends CommonOptions, ClaimFlags {
  largest?: string;
  smallest?: string;
  digits?: number;
  certificate?: string;
}

async function run(claim: string, options: Options): Promise<void> {
  const { searchBest } = await import('../../prover/best/best-constant.js');
  const { bestConstantText } = await import('../../reports/terminal/proofs.js');
  const { largest, smallest, digits = 20 } = options;
  if (options.certificate !== undefined) await checkWritable(options.certificate);
  // A trial gains about one binary digit.
  const expected = Math.ceil(3.4 * digits) + 8;
  const best = await withProgress((update) => {
    let [trials, label] = [0, ''];
    const onTrial = (value: string): void => void ([trials, label] = [trials + 1, value.slice(0, 30)]);
    const onProgress = update && ((): void => update(trials, Math.max(expected, trials + 1), label));
    const settings = { ...proveOptions(options), largest, smallest, digits, onTrial, onProgress };
    return searchBest(claim, options.for ?? [], settings);
  });
  const json = { ...best, value: enclosureJson(best.value, digits), certificate: undefined };
  answer(options, json, () => bestConstantText(claim, best, largest === undefined ? 'smallest' : 'largest', digits));
  if (best.shortfall) notice(`${digits} digits are out of reach: ${best.shortfall}`);
  if (!best.failsBeyond && best.failsAt)
    notice(`the claim was not shown to fail beyond ${best.failsAt}, so it may hold again there`);
  if (best.shortfall || !best.failsBeyond) exitWith('undecided');
  if (options.certificate !== undefined) await writeText(options.certificate, `${JSON.stringify(best.certificate)}\n`);
}

export function registerSearchBest(search: Command): void {
  const command = takingFormula(
    addCommand(search, 'best', 'find the largest or smallest constant for which a claim holds', [
      'search best "exp(x) <= 1 + x + a*x^2" --smallest a=0..5 --for x=0..1',
      'search best "poissonCdf(1, 2g) <= tailBound(g, c)" --largest c=1..20 --for g=1..3',
    ]),
  )
    .argument('<claim>', 'a claim as for prove, with the constant in it')
    .option('--largest <c=lo..hi>', 'the constant to make as large as possible, and its range')
    .option('--smallest <c=lo..hi>', 'the constant to make as small as possible, and its range');
  addClaimFlags(command)
    .addOption(digitsOption())
    .option('--certificate <file>', 'write the proof, for recheck')
    .action(run);
}
