import type { Finding, Statement } from '../verify/statement.js';

/** The `check` of a statement whose evidence is all in its properties. */
export function sampledOnly(summary: string, assumes: readonly string[] = []): Statement['check'] {
  return (): Finding => ({ verdict: 'tested', summary, assumes, checked: [] });
}

/** The `check` of a statement whose written proof has no step worth a machine's check, though its cases are sampled. */
export function argued(summary: string, argument: string): Statement['check'] {
  return (): Finding => ({ verdict: 'proved', basis: 'argument', summary, assumes: [argument], checked: [] });
}
