// The columns of a table whose rows each join a vertex to an edge, told from its header.
import { isAside } from './marks.js';
import { headingMeaning } from './sides.js';

/** A column that says whether the row counts. `passed` says so by a no; `outcome` only by a word such as FAIL. */
const statusWords = {
  passed: /^(is|was|has|test)?(pass(ed|es)?|survived|a?live|success|ok|missed)$/,
  hit: /^(is|was|has|test)?(kill(ed|s)?|detect(ed|s)|cover(ed|s|age)|fail(ed|s)?|executed|found|relevant|(num|n)?hit(count|s)?|count|value|weight|score|rel|relevance|judge?ment|grade|label|rating|quantity|qty)$/,
  outcome: /^((test|kill)?(status|result|outcome|verdict)|failtimeexc.*)$/,
};

export type Status = keyof typeof statusWords;

export interface PairColumns {
  readonly vertex: number;
  readonly edge: number;
  readonly status?: { readonly column: number; readonly kind: Status };
  /** Row numbers, running times and the like. */
  readonly unused: readonly number[];
}

function statusOf(heading: string): Status | undefined {
  const letters = heading.toLowerCase().replace(/\P{L}/gu, '');
  return (Object.keys(statusWords) as Status[]).find((kind) => statusWords[kind].test(letters));
}

/** The columns, if the header names one for the vertex and one for the edge. Others that it names may be left over. */
export function pairColumns(header: readonly string[]): PairColumns | undefined {
  const indices = [...header.keys()];
  const unused = indices.filter(
    (i) => /^(|#|index|unnamed: ?0)$/i.test(header[i]) || (isAside(header[i]) && !statusOf(header[i])),
  );
  const named = indices.filter((i) => !unused.includes(i));
  const column = named.length > 2 ? named.findLast((i) => statusOf(header[i])) : undefined;
  // In "query,result" the last word is no status.
  const lean = (i: number): number =>
    /\d/.test(header[i]) ? 0 : /^results?$/i.test(header[i]) ? 1 : headingMeaning(header[i]).lean;
  const sides = named.filter((i) => i !== column);
  const [vertices, edges] = [sides.filter((i) => lean(i) > 0), sides.filter((i) => lean(i) < 0)];
  if (vertices.length !== 1 || edges.length !== 1) return undefined;
  const status = column === undefined ? undefined : { column, kind: statusOf(header[column]) as Status };
  return { vertex: vertices[0], edge: edges[0], status, unused };
}
