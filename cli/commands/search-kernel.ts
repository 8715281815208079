import { resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { limits } from '../../bounds/limits.js';
import { checkWritable, writeText } from '../io/files.js';
import { type KernelOptions, deliverKernelRatio, narrowing, progress, saveKernelCertificate } from '../kernels.js';
import { addCommand, digitsOption, wholeNumber } from '../options.js';

interface Options extends KernelOptions {
  pieces?: number;
  out?: string;
}

async function run(options: Options): Promise<void> {
  const files = [options.out, options.certificate].filter((file) => file !== undefined);
  if (files.length === 2 && resolve(files[0]) === resolve(files[1]))
    throw new InputError(`--out and --certificate both name ${files[0]}`);
  for (const file of files) await checkWritable(file);
  const { searchKernel } = await import('../../checks/constants/kernels/search.js');
  const { writeKernel } = await import('../../solver/formats/kernel.js');
  const found = searchKernel({
    ...options,
    onPiece: (pieces, estimate) =>
      progress(`${pieces} ${pieces === 1 ? 'piece gives' : 'pieces give'} about ${estimate.toFixed(4)}`),
    onProgress: narrowing(),
  });
  // The answer goes out first, so that a file that cannot be written does not lose it.
  const bound = await deliverKernelRatio(options, found.kernel, found);
  if (options.out !== undefined) await writeText(options.out, writeKernel(found.kernel));
  await saveKernelCertificate(options, found.kernel, bound);
}

export function registerSearchKernel(search: Command): void {
  addCommand(search, 'kernel', 'find a piecewise linear kernel that beats beta/t, and certify it', [
    'search kernel',
    'search kernel --pieces 3 --tail theorem5 --out kernel.json',
  ])
    .option('--pieces <n>', 'how many linear pieces (default: 5)', wholeNumber(1, limits.searchedPieces))
    .option('--tail <tail>', 'weak, theorem5, sharp, envelope, ideal, or an expression in g', 'envelope')
    .addOption(digitsOption('ask for a relative width of at most 10^-n (default: 3)'))
    .option('--out <file>', 'write the kernel to a file')
    .option('--certificate <file>', 'write a proof of the upper end, for recheck')
    .action(run);
}
