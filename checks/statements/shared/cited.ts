import type { Statement } from '../../verify/statement.js';

export const cited =
  (summary: string, assumes: readonly string[]): Statement['check'] =>
  () => ({ verdict: 'cited', summary, assumes, checked: [] });
