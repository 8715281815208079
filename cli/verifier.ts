// What `verify` runs, in its main thread and in its workers. The build makes one file of it, since each thread would
// take half a second more to load its parts.
export { savedCases } from '../checks/sampling/saved-case.js';
export { verifyRun } from '../checks/verify/verify.js';
export { default } from '../checks/verify/worker.js';

export const script = new URL(import.meta.url);
