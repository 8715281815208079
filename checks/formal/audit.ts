// The questions that Coq is asked once the proofs have compiled, and the reading of its answers.
import { reviewedStatements } from './list.js';
import { fileProving, fingerprintOf, FormalError, type Sources, statementFile, textOf } from './sources.js';

/** The only modules whose axioms a proof may use. All are in Coq's standard library. */
const allowedModules = [
  'Coq.Reals.ClassicalDedekindReals',
  'Coq.Logic.Classical_Prop',
  'Coq.Logic.FunctionalExtensionality',
  // The interval tactic computes with the machine's integers and floats.
  'Coq.Numbers.Cyclic.Int63.PrimInt63',
  'Coq.Numbers.Cyclic.Int63.Uint63',
  'Coq.Floats.PrimFloat',
  'Coq.Floats.FloatAxioms',
];

export function requireReviewed(sources: Sources): void {
  const found = fingerprintOf(textOf(sources, statementFile));
  if (found === reviewedStatements) return;
  throw new FormalError(
    `${statementFile} is not the text that was held against the paper. After a new review, record its fingerprint, ${found}, in checks/formal/list.ts`,
  );
}

const moduleOf = (path: string): string => `Minsum.${path.replace(/\.v$/, '').replaceAll('/', '.')}`;

/**
 * Gives each proof the type of its statement, which fails for a proof of anything weaker. Names are written in full and
 * nothing is imported, so no proof file can change what they mean. Coq also finds a module by the end of its name, so the
 * statement file is loaded here, where its own name wins. One listing serves all, because it takes seconds.
 */
export function auditScript(sources: Sources, theorems: readonly string[]): string {
  const homes = theorems.map((theorem) => moduleOf(fileProving(sources, theorem)));
  return [
    `Require ${[...new Set([moduleOf(statementFile), ...homes])].join(' ')}.`,
    ...theorems.map(
      (theorem, i) => `Definition ${theorem} : ${moduleOf(statementFile)}.${theorem} := ${homes[i]}.${theorem}_holds.`,
    ),
    `Definition everything := (tt, ${theorems.join(', ')}).`,
    'Print Assumptions everything.',
  ].join('\n');
}

/** The names that `Print Assumptions` lists. Whatever else it says, such as that a check was switched off, is refused. */
export function readAssumptions(output: string): string[] {
  if (output.trim() === 'Closed under the global context') return [];
  const [heading, ...entries] = output.trim().split(/\r?\n(?=\S)/);
  if (heading !== 'Axioms:' || entries.length === 0) throw new FormalError(`Print Assumptions says: ${heading}`);
  return entries.map((entry) => {
    const name = /^([\w'.]+)\s+:\s/.exec(entry)?.[1];
    if (!name) throw new FormalError(`Print Assumptions says: ${entry.replace(/\s+/g, ' ')}`);
    return name;
  });
}

/** Coq prints short names, which a proof file could imitate. This asks, in the audit's setting, for the full ones. */
export function originScript(audit: string, axioms: readonly string[]): string {
  return [audit.split('\n')[0], ...axioms.map((name) => `About ${name}.`)].join('\n');
}

/** The modules that the axioms come from. One that is not allowed throws; a hole in a proof counts as an axiom. */
export function allowedOrigins(output: string, axioms: readonly string[]): string[] {
  const names = [...output.matchAll(/^Expands to:\s+Constant\s+(\S+)/gm)].map(([, name]) => name);
  if (names.length !== axioms.length) throw new FormalError(`Coq placed ${names.length} of ${axioms.length} axioms`);
  const homeOf = (name: string): string => name.slice(0, name.lastIndexOf('.'));
  const foreign = names.filter((name) => !allowedModules.includes(homeOf(name)));
  if (foreign.length > 0) throw new FormalError(`the proofs assume ${foreign.join(', ')}, without proof`);
  return allowedModules.filter((module) => names.some((name) => homeOf(name) === module));
}
