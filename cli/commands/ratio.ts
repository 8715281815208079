import { type Command, Option } from 'commander';
import { enclosureJson, fallsShort } from '../enclosures.js';
import { deliverKernelRatio, loadKernel, narrowing } from '../kernels.js';
import { type CommonOptions, addCommand, digitsOption } from '../options.js';
import { answer, exitWith, notice } from '../output.js';

interface Options extends CommonOptions {
  tail: string;
  beta?: string;
  kernel?: string;
  digits?: number;
}

async function ratioOfKernel(path: string, options: Options): Promise<void> {
  const shape = await loadKernel(path);
  const { kernelRatio } = await import('../../checks/kernels/ratio.js');
  await deliverKernelRatio(options, shape, kernelRatio(shape, { ...options, onProgress: narrowing() }));
}

export function registerRatio(program: Command): void {
  addCommand(program, 'ratio', 'enclose the approximation ratio that a tail bound gives', [
    'ratio --tail envelope',
    'ratio --beta 2.0715',
    'ratio --tail "exp(1-g)/2"',
    'ratio --kernel examples/kernel.json --tail envelope',
  ])
    .option('--tail <tail>', 'weak, theorem5, sharp, envelope, ideal, or an expression in g', 'theorem5')
    .option('--beta <beta>', 'the scale of the kernel, above 1 (default: the best one)')
    .addOption(new Option('--kernel <file>', 'a piecewise linear kernel in the place of beta/t').conflicts('beta'))
    .addOption(
      digitsOption('ask for a relative width of at most 10^-n (default: 20; 5 for the envelope; 3 for a kernel file)'),
    )
    .action(async (options: Options) => {
      if (options.kernel !== undefined) return ratioOfKernel(options.kernel, options);
      const { tailRatio } = await import('../../checks/constants/ratio.js');
      const { tailRatioText } = await import('../../reports/terminal/numbers.js');
      const found = tailRatio(options.tail, options);
      const [ratio, beta] = [found.ratio, found.beta].map((x) => enclosureJson(x, found.digits));
      answer(options, { ratio, beta, tail: found.tail }, () => tailRatioText(found, options.beta));
      if (!found.accurate) fallsShort(found.digits);
      for (const { name } of found.tail.hypotheses?.filter(({ verdict }) => verdict === 'undecided') ?? []) {
        notice(`the tail was not shown to be ${name}, so Theorem 17 may not apply`);
        exitWith('undecided');
      }
    });
}
