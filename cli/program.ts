// Command files import the library inside their actions, so that start-up and --help load none of it.
import { Command, Help } from 'commander';
import { version } from '../bounds/version.js';
import { registerEval } from './commands/eval.js';
import { registerExplore } from './commands/explore.js';
import { registerGenerate } from './commands/generate.js';
import { registerMerge } from './commands/merge.js';
import { registerProve } from './commands/prove.js';
import { registerRatio } from './commands/ratio.js';
import { registerRecheck } from './commands/recheck.js';
import { registerReplay } from './commands/replay.js';
import { registerReport } from './commands/report.js';
import { registerScore } from './commands/score.js';
import { registerSearchBest } from './commands/search-best.js';
import { registerSearchC } from './commands/search-c.js';
import { registerSearchKernel } from './commands/search-kernel.js';
import { registerSolve } from './commands/solve.js';
import { registerTail } from './commands/tail.js';
import { registerVerify } from './commands/verify.js';
import { tell } from './io/output.js';

export const program = new Command('minsum')
  .description('Checks the min sum set cover paper of Bansal, Batra, Farhadi and Tetali, and runs its algorithms.')
  .version(version)
  // Otherwise a claim such as "-V >= 1" would be searched for the program's own flags.
  .enablePositionalOptions()
  .configureHelp({ subcommandTerm: (command) => new Help().subcommandTerm(command).replace(' [options]', '') })
  .configureOutput({ outputError: (text) => tell('error', text.replace(/^error: /, '').trimEnd()) })
  .exitOverride();

registerVerify(program);
registerMerge(program);
registerReplay(program);
registerReport(program);
registerExplore(program);
registerEval(program);
registerTail(program);
registerRatio(program);
const search = program.command('search').description('search for the best constants');
registerSearchC(search);
registerSearchBest(search);
registerSearchKernel(search);
registerProve(program);
registerRecheck(program);
registerSolve(program);
registerScore(program);
registerGenerate(program);
