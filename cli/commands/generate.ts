import { type Command, InvalidArgumentError } from 'commander';
import type * as generators from '../../solver/generate/index.js';
import type { Instance, RequirementRule } from '../../solver/instance/instance.js';
import { readText, withFileName } from '../io/files.js';
import { normOption, requirementOption } from '../instance-options.js';
import { addCommand, type CommonOptions, wholeNumber } from '../options.js';
import { notice } from '../io/output.js';

interface Options extends CommonOptions {
  k?: RequirementRule | 'random';
  size?: [number, number];
  weights?: [number, number];
  alpha?: string;
  p?: number;
}

type Build = (
  generate: typeof generators,
  numbers: number[],
  options: Options,
  args: string[],
) => Instance | Promise<Instance>;

const count = wholeNumber(0, 1e15);

function wholeRange(text: string): [number, number] {
  const ends = text.split('..');
  if (ends.length > 2 || !ends.every((end) => /^\d+$/.test(end))) {
    throw new InvalidArgumentError('It must be a whole number, or a range such as 2..5.');
  }
  return [count(ends[0]), count(ends[ends.length - 1])];
}

function addFamily(parent: Command, usage: string, description: string, example: string, build: Build): Command {
  const [name, ...parameters] = usage.split(' ');
  const command = addCommand(parent, name, description, [`generate ${name} ${example}`.trim()]);
  for (const parameter of parameters) {
    if (parameter === 'file') command.argument('<file>', 'a JSON instance, or - for standard input');
    else command.argument(`<${parameter}>`, '', count);
  }
  const extraRules = name === 'random' ? ['random'] : [];
  return command.addOption(requirementOption('members needed to cover each edge', ...extraRules)).action(async () => {
    const { generate, withRequirement, writeJson } = await import('../../solver/index.js');
    const options = command.opts<Options>();
    const built = await build(generate, command.processedArgs, options, command.args);
    const instance = options.k === undefined || options.k === 'random' ? built : withRequirement(built, options.k);
    process.stdout.write(`${writeJson(instance)}\n`);
  });
}

const plainFamilies = [
  ['path', 'vertices', 'a path', '8'],
  ['cycle', 'vertices', 'a cycle', '8'],
  ['complete', 'vertices', 'a complete graph', '6'],
  ['star', 'leaves', 'a star', '5'],
  ['bipartite', 'left right', 'a complete bipartite graph', '3 4'],
  ['grid', 'rows columns', 'a rectangular grid', '4 5'],
  ['hypercube', 'dimension', 'a hypercube', '4'],
  ['petersen', '', 'the Petersen graph', ''],
  ['subsets', 'vertices size', 'all edges of one size', '6 2'],
  ['transversals', 'groups size', 'all edges with one vertex a group', '2 3'],
] as const;

export function registerGenerate(program: Command): void {
  const parent = program.command('generate').description('write an instance as JSON');
  addFamily(
    parent,
    'random vertices edges',
    'a seeded random hypergraph',
    '60 300 --size 2..6 --seed 7',
    (generate, [vertices, edges], options) => generate.random({ ...options, vertices, edges }),
  )
    .option('--size <least..most>', 'members of an edge (default: 2..5)', wholeRange)
    .option('--weights <least..most>', 'whole weights (default: 1)', wholeRange);

  for (const [name, parameters, description, example] of plainFamilies) {
    addFamily(parent, `${name} ${parameters}`.trim(), description, example, (generate, [a, b]) => generate[name](a, b));
  }

  addFamily(parent, 'cliques largest count', 'the cliques of §4.2', '12 4', (generate, [largest, cliques], { alpha }) =>
    generate.cliques(largest, cliques, alpha),
  ).option('--alpha <a>', 'clique i has largest / i^a vertices', '2/3');

  addFamily(
    parent,
    'copies file count',
    'the weighted copies of §7.3 and §8',
    'examples/triangle.json 3 --p 2',
    async (generate, [, copies], { p }, [path]) => {
      const [text, { readJson }] = await Promise.all([readText(path), import('../../solver/formats/json.js')]);
      const { instance, notices } = withFileName(path, () => readJson(text));
      notices.forEach(notice);
      return generate.copies(instance, copies, p);
    },
  ).addOption(normOption('copy i weighs 1 / i^(p+1)'));
}
