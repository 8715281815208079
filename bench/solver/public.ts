// Greedy, the paper's rounding and the default method on public files, which are not part of the project.
// Put any of the files below in one folder, or its subfolders. After `npm run build`: npx tsx bench/solver/public.ts FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { duration, outcome } from '../comparison.js';
import { minsum } from '../measure.js';
import { request, row, table } from '../table.js';

/** Each file's family, its path in a repository on github.com, and its flags. */
const files = [
  ['test coverage', 'icse18-FAST/FAST: input/lang_v0/lang-function.txt', '--format covers'],
  ['groceries', 'stedy/Machine-Learning-with-R-datasets: groceries.csv', '--format sets'],
  ['OR-Library', 'pinam45/USCP_instances: OR-Library/scp41.txt', '--format orlib --k 2'],
  ['PACE 2025', 'MarioGrobler/PACE2025-instances: hs/exact/exact_001.hgr', '--format pace'],
  [
    'PACE 2019',
    'daajoe/pace2019_vc_instances: 0_instance_selection/optil_deployment/exact/full/vc-exact_001.gr',
    '--format pace',
  ],
  ['DIMACS', 'JustineDeSousa/Solveur-PPC: instances/homer.col', '--format dimacs'],
  ['SNAP', 'nblintao/ParaGraphL: data/ca-GrQc.txt', '--format edgelist'],
  ['ISPD98', 'kahypar/kahypar: tests/end_to_end/test_instances/ISPD98_ibm01.hgr', '--format hmetis'],
  [
    'e-mail',
    'PhilChodrow/HypergraphModularity: data/email-Enron-full/hyperedges-email-Enron-full.txt',
    '--format sets --k half',
  ],
  [
    'shopping trips',
    'PhilChodrow/HypergraphModularity: data/walmart-trips/hyperedges-walmart-trips.txt',
    '--format sets',
  ],
];
const target = { seconds: 120, megabytes: 2048 };

const [folder] = request.words;
if (folder === undefined) {
  console.error(`Name a folder with some of these files:\n${files.map(([, source]) => source).join('\n')}`);
  process.exit(2);
}
const present = readdirSync(folder, { recursive: true, encoding: 'utf8' });

table('Public instances', [
  'family',
  'file',
  'vertices, edges',
  'bound',
  'greedy',
  'round',
  'auto',
  'time and memory of round',
]);
for (const [family, source, flags] of files) {
  const name = basename(source.split(': ')[1]);
  const path = present.find((found) => basename(found) === name);
  if (path === undefined) {
    console.error(`${name} is not in ${folder}; it comes from ${source}`);
    continue;
  }
  const text = readFileSync(join(folder, path), 'utf8');
  const runs = ['greedy', 'round', 'auto'].map((method) => minsum(`solve - --json --method ${method} ${flags}`, text));
  const answers = runs.map(({ stdout }) => JSON.parse(stdout));
  const bound = Math.max(...answers.map(({ lowerBound }) => lowerBound));
  const { vertices, edges } = answers[0].instance;
  const { cpu, megabytes } = runs[1];
  row(
    family,
    [name, ...flags.split(' ').slice(2)].join(' '),
    `${vertices}, ${edges}`,
    bound,
    ...answers.map(({ cost }) => `${cost} (+${(100 * (cost / bound - 1)).toFixed(1)}%)`),
    `${duration(cpu)}, ${Math.round(megabytes)} MB: ${outcome(cpu <= target.seconds && megabytes <= target.megabytes)}`,
  );
}
