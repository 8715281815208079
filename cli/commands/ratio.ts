import { type Command, Option } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { enclosureJson, fallsShort } from '../io/enclosures.js';
import { checkWritable } from '../io/files.js';
import { withProgress } from '../io/task-progress.js';
import { type KernelOptions, deliverKernelRatio, loadKernel, narrowing, saveKernelCertificate } from '../kernels.js';
import { addCommand, digitsOption } from '../options.js';
import { answer, exitWith, notice } from '../io/output.js';

interface Options extends KernelOptions {
  beta?: string;
  kernel?: string;
}

async function ratioOfKernel(path: string, options: Options): Promise<void> {
  if (options.certificate !== undefined) await checkWritable(options.certificate, path);
  const shape = await loadKernel(path);
  const { kernelRatio } = await import('../../checks/constants/kernels/ratio.js');
  const bound = await deliverKernelRatio(options, shape, kernelRatio(shape, { ...options, onProgress: narrowing() }));
  await saveKernelCertificate(options, shape, bound);
}

export function registerRatio(program: Command): void {
  addCommand(program, 'ratio', 'enclose the approximation ratio that a tail bound gives', [
    'ratio --tail envelope',
    'ratio --beta 2.0715',
    'ratio --tail "exp(1-g)/2"',
    'ratio --kernel examples/kernel.json --tail envelope --certificate proof.json',
  ])
    .option('--tail <tail>', 'weak, theorem5, sharp, envelope, ideal, or an expression in g', 'theorem5')
    .option('--beta <beta>', 'the scale of the kernel, above 1 (default: the best one)')
    .addOption(new Option('--kernel <file>', 'a piecewise linear kernel in the place of beta/t').conflicts('beta'))
    .addOption(
      digitsOption('ask for a relative width of at most 10^-n (default: 20; 5 for the envelope; 3 for a kernel file)'),
    )
    .option('--certificate <file>', 'with --kernel, write a proof of the upper end, for recheck')
    .action(async (options: Options) => {
      if (options.kernel !== undefined) return ratioOfKernel(options.kernel, options);
      if (options.certificate !== undefined)
        throw new InputError('--certificate needs --kernel; the kernel beta/t is {"knots": [0], "slopes": [beta]}');
      const { tailRatio } = await import('../../checks/constants/ratio.js');
      const { tailRatioText } = await import('../../reports/terminal/numbers.js');
      const found = await withProgress((update) => {
        const onProgress = (done: number): void => update?.(Math.floor(100 * done), 100, 'enclosing the envelope');
        return tailRatio(options.tail, { ...options, onProgress });
      });
      const [ratio, beta] = [found.ratio, found.beta].map((x) => enclosureJson(x, found.digits));
      answer(options, { ratio, beta, tail: found.tail }, () => tailRatioText(found, options.beta));
      if (!found.accurate) fallsShort(found.digits);
      for (const { name } of found.tail.hypotheses?.filter(({ verdict }) => verdict === 'undecided') ?? []) {
        notice(`the tail was not shown to be ${name}, so Theorem 17 may not apply`);
        exitWith('undecided');
      }
    });
}
