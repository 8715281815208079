export {
  allSubsets as subsets,
  allTransversals as transversals,
  cliqueFamily as cliques,
  weightedCopies as copies,
} from './constructions.js';
export { bipartite, complete, cycle, grid, hypercube, path, petersen, star } from './graphs.js';
export { randomInstance as random } from './random.js';
