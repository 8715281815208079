import type { Finding, Statement } from '../verify/statement.js';

/** The `check` of a statement whose evidence is all in its properties. */
export function sampledOnly(summary: string, assumes: readonly string[] = []): Statement['check'] {
  return (): Finding => ({ verdict: 'tested', summary, assumes, checked: [] });
}
