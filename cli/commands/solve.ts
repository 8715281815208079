import { type Command, Option } from 'commander';
import { InputError } from '../../bounds/errors.js';
import type { RequirementRule } from '../../solver/instance.js';
import type { SolveOptions } from '../../solver/solve.js';
import { readText, withFileName } from '../files.js';
import { normOption, positiveDecimal, requirementOption } from '../instance-options.js';
import { addCommand, type CommonOptions } from '../options.js';
import { answer, notice } from '../output.js';

interface Options extends CommonOptions, Omit<SolveOptions, 'kernel' | 'seed'> {
  k?: RequirementRule;
  kernel?: string;
  beta?: number;
}

async function run(path: string, options: Options): Promise<void> {
  const { harmonicKernel, readJson, solve, withRequirement } = await import('../../solver/index.js');
  const { solutionText } = await import('../../reports/terminal/solution.js');
  if (options.beta !== undefined && (options.kernel ?? 'harmonic') !== 'harmonic') {
    throw new InputError(`--beta belongs to the harmonic kernel, not to ${options.kernel}`);
  }
  const kernel = options.beta === undefined ? options.kernel : harmonicKernel(options.beta);

  const text = await readText(path);
  const read = withFileName(path, () => readJson(text));
  read.notices.forEach(notice);
  const instance = options.k === undefined ? read.instance : withRequirement(read.instance, options.k);
  const solution = await solve(instance, { ...options, kernel });
  solution.notices.forEach(notice);
  answer(options, { ...solution, notices: [...read.notices, ...solution.notices] }, () => solutionText(solution));
}

export function registerSolve(program: Command): void {
  addCommand(program, 'solve', 'order the vertices of an instance, with a certified lower bound', [
    'solve examples/test-suite.json --method round',
    'solve examples/search-intents.json --method exact --p 2',
    'generate petersen | minsum solve - --method round --random --details',
  ])
    .argument('<file>', 'the instance, or - for standard input')
    .addOption(
      new Option('--method <name>', 'how to find the order').choices(['round', 'greedy', 'exact']).default('round'),
    )
    .addOption(requirementOption('members needed to cover each edge'))
    .addOption(normOption())
    .option('--time-limit <seconds>', 'give up on the LP after this long', positiveDecimal)
    .option('--kernel <name>', 'round: harmonic (beta/t) or cubic')
    .option('--beta <b>', 'round: use the harmonic kernel with this beta', positiveDecimal)
    .option('--random', 'round: one plain random draw')
    .option('--details', "round: show the stages and each edge's costs")
    .action(run);
}
