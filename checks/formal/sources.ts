// Reads the Coq sources as text: what each file needs, and what Statements.v defines.
import { createHash } from 'node:crypto';

/** The text of each file, by its path under checks/formal, such as "tail/Poisson.v". */
export type Sources = ReadonlyMap<string, string>;

export const statementFile = 'Statements.v';

/** The formal proofs do not establish what they stand for. */
export class FormalError extends Error {
  override name = 'FormalError';
}

export function textOf(sources: Sources, path: string): string {
  const text = sources.get(path);
  if (text === undefined) throw new FormalError(`${path} is missing`);
  return text;
}

/** Comments count too, since a referee reads them. Line ends and indentation do not. */
export function fingerprintOf(text: string): string {
  return createHash('sha256').update(text.trim().replace(/\s+/g, ' ')).digest('hex');
}

function fileWhere(sources: Sources, wanted: string, isIt: (path: string, text: string) => boolean): string {
  const found = [...sources].find(([path, text]) => isIt(path, text));
  if (!found) throw new FormalError(`no Coq file holds ${wanted}`);
  return found[0];
}

export function fileProving(sources: Sources, theorem: string): string {
  return fileWhere(sources, `${theorem}_holds`, (_, text) => text.includes(`Theorem ${theorem}_holds `));
}

/** The files that must be compiled before this one. */
export function filesNeededBy(sources: Sources, path: string): string[] {
  const lines = textOf(sources, path).matchAll(/^From Minsum Require (?:Export |Import )?([\w ]+)\./gm);
  return [...lines]
    .flatMap(([, names]) => names.split(' '))
    .map((name) => fileWhere(sources, `the module ${name}`, (other) => `/${other}`.endsWith(`/${name}.v`)));
}

/** These files, and all that they need. */
export function withNeededFiles(sources: Sources, paths: readonly string[]): string[] {
  const all = new Set(paths);
  for (const path of all) for (const needed of filesNeededBy(sources, path)) all.add(needed);
  return [...all];
}

/** A definition at the start of a line, with the comment just above it. */
const definition = /^(?:\(\*(?:(?!\*\))[^])*\*\)\n)?(?:Definition|Fixpoint|Record) (\w+)([^]*?)\.$/gm;

/** The text of these theorems' statements, and of every definition that they rest on, in the file's order. */
export function statedAs(text: string, theorems: readonly string[]): { statements: string[]; definitions: string[] } {
  const all = new Map([...text.replaceAll('\r', '').matchAll(definition)].map((match) => [match[1], match]));
  const used = new Set(theorems);
  for (const name of used) {
    const body = all.get(name)?.[2];
    if (body === undefined) throw new FormalError(`${statementFile} does not define ${name}`);
    for (const word of body.replaceAll('Σ', 'sum').match(/\w+/g) ?? []) if (all.has(word)) used.add(word);
  }
  const texts = (isWanted: (name: string) => boolean): string[] =>
    [...all].filter(([name]) => used.has(name) && isWanted(name)).map(([, [whole]]) => whole);
  return {
    statements: texts((name) => theorems.includes(name)),
    definitions: texts((name) => !theorems.includes(name)),
  };
}
