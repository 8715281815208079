// Says what an instance orders, in the words of its file, so that a wrong reading shows at a glance.
import type { Instance } from '../instance/instance.js';
import { counted } from './messages.js';

export const examplesShown = 3;

/** Nouns are singular. */
export interface Wording {
  readonly vertex?: string;
  readonly edge?: string;
  /** Where the vertices were found, such as "the columns". */
  readonly from?: string;
}

/** What is being ordered, and against what. */
export interface Subject {
  /** Such as "15 tests, from the columns, against 20 mutants". */
  readonly summary: string;
  /** The first few vertices. */
  readonly vertices: readonly string[];
  /** The first few edges, by name or else by their members. */
  readonly edges: readonly string[];
}

function plural(noun: string): string {
  if (noun === 'vertex') return 'vertices';
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

export function subjectOf({ labels, edges }: Instance, wording: Wording, edgeNames: readonly string[] = []): Subject {
  const { vertex = 'vertex', edge = 'edge', from } = wording;
  const source = from === undefined || from === `the ${plural(vertex)}` ? '' : `, from ${from},`;
  const byMembers = edges.slice(0, examplesShown).map(({ members }) => {
    const shown = members.slice(0, examplesShown).map((v) => labels[v]);
    return `{${shown.join(', ')}${members.length > shown.length ? ', …' : ''}}`;
  });
  const [ordered, against] = [
    counted(labels.length, vertex, plural(vertex)),
    counted(edges.length, edge, plural(edge)),
  ];
  return {
    summary: `${ordered}${source} against ${against}`,
    vertices: labels.slice(0, examplesShown),
    edges: edgeNames.length > 0 ? edgeNames : byMembers,
  };
}
