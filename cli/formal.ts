// The formal side of `verify`: finds the Coq sources in the package, and has Coq check them.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { allowedOrigins, auditScript, originScript, readAssumptions, requireReviewed } from '../checks/formal/audit.js';
import { type CoqCheck, theoremsOf, withFormalProofs } from '../checks/formal/results.js';
import { fileProving, FormalError, type Sources, statementFile, textOf } from '../checks/formal/sources.js';
import type { Run } from '../checks/verify/run.js';
import { Coq } from './coq.js';
import { notice, tell } from './io/output.js';
import { taskProgress } from './io/task-progress.js';

export function shippedSources(): Sources {
  const root = join(dirname(createRequire(import.meta.url).resolve('minsum/package.json')), 'checks', 'formal');
  try {
    const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.v'));
    return new Map(paths.sort().map((path) => [path.replaceAll(sep, '/'), readFileSync(join(root, path), 'utf8')]));
  } catch (error) {
    throw new FormalError(`the Coq sources cannot be read: ${(error as Error).message}`);
  }
}

/** Coq's version. It is asked for before the run, so that a missing Coq costs no time. */
export function installedCoq(): Promise<string> {
  return Coq.using((coq) => coq.version());
}

/** Builds and audits the proofs of these theorems, and gives the modules of their axioms. A flaw throws FormalError. */
export async function checkTheorems(sources: Sources, theorems: readonly string[], workers: number): Promise<string[]> {
  requireReviewed(sources);
  const audit = auditScript(sources, theorems);
  const progress = await taskProgress();
  return Coq.using(async (coq) => {
    const files = [statementFile, ...theorems.map((theorem) => fileProving(sources, theorem))];
    // The audit takes about a quarter of the time.
    await coq.build(sources, files, workers, (done, total, path) => progress?.update(3 * done, 4 * total, path));
    progress?.update(3, 4, 'the statements and their axioms');
    const axioms = readAssumptions(await coq.compile('Audit.v', audit));
    return allowedOrigins(await coq.compile('Origins.v', originScript(audit, axioms)), axioms);
  }).finally(progress?.stop);
}

/**
 * Adds the Coq statements to a run and, given Coq's version, has them checked. If Coq rejects anything, the run keeps
 * its own verdicts, and none becomes formal.
 */
export async function withCoq(run: Run, workers: number, version?: string): Promise<{ run: Run; rejected: boolean }> {
  const theorems = run.settings.twins ? [] : theoremsOf(run);
  if (theorems.length === 0) {
    if (version) notice('none of these statements has a formal proof');
    return { run, rejected: false };
  }
  try {
    const sources = shippedSources();
    let check: CoqCheck | undefined;
    if (version) {
      notice(`Coq ${version} is checking the formal proofs, which takes a minute or two`);
      check = { version, theorems, origins: await checkTheorems(sources, theorems, workers) };
    }
    return { run: withFormalProofs(run, textOf(sources, statementFile), check), rejected: false };
  } catch (error) {
    if (!(error instanceof FormalError)) throw error;
    if (version) tell('rejected', `no verdict is formal, because ${error.message}`);
    else notice(`the Coq statements are left out, because ${error.message}`);
    return { run, rejected: version !== undefined };
  }
}
