// Which side of a table holds the things to order, as told by what people call them.
import { stem } from './headings.js';

/**
 * A positive lean speaks for the vertices, and a negative one for the edges. A whole word counts 1, unless it is used
 * for both sides, and an initial counts less.
 */
const leans: [lean: number, words: RegExp][] = [
  [1, /^(test|testcase|tc|vertex|node|doc|document|corpus|passage|item|member|product|page|url)$/],
  [-1, /^(mutant|mutation|mut|fault|bug|defect|requirement|req|line|branch|statement|stmt|block|edge|hyperedge)$/],
  [-1, /^(element|query|qid|topic|subtopic|intent|basket|transaction|tid|user|customer)$/],
  [-0.5, /^(set|group|function|method|entity|build|version|revision|commit|cycle|m|f|e|q)$/],
  [0.5, /^t$/],
  [0.25, /^[vd]$/],
  [-0.25, /^[rl]$/],
];

const spelledOut: Record<string, string> = {
  testcase: 'test',
  tc: 'test',
  doc: 'document',
  corpus: 'document',
  mut: 'mutant',
  req: 'requirement',
  stmt: 'statement',
  qid: 'query',
  tid: 'transaction',
};

export interface Meaning {
  readonly lean: number;
  /** What to call one of them. */
  readonly noun?: string;
}

const unknown: Meaning = { lean: 0 };

function wordsOf(text: string): string[] {
  return (text.slice(0, 300).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((word) =>
    word
      .toLowerCase()
      .replace(/^vertices$/, 'vertex')
      .replace(/(?<=..)ies$/, 'y')
      .replace(/(?<=ch)es$|(?<=..[^su])s$/, ''),
  );
}

function wordMeaning(word: string): Meaning {
  const lean = leans.find(([, words]) => words.test(word))?.[0];
  return lean === undefined ? unknown : { lean, noun: word.length > 1 ? (spelledOut[word] ?? word) : undefined };
}

/** What a column's name says that it holds. In "test_method" and "Test\Mutant" the first word that tells decides. */
export function headingMeaning(heading = ''): Meaning {
  const words = [...wordsOf(heading), stem(heading)];
  return words.map(wordMeaning).find(({ noun }) => noun !== undefined) ?? unknown;
}

function labelMeaning(label: string): Meaning {
  const numbered = /^(\p{L}+?)[-_ #.]?(\d+|(?<=[\p{Ll}_ ])\p{Lu})$/u.exec(label);
  const byStem = numbered ? wordMeaning(numbered[1].toLowerCase()) : unknown;
  if (byStem.lean !== 0) return byStem;
  if (/\.\w+[:#]\d+$/.test(label)) return wordMeaning('line');
  return wordsOf(label).some((word) => word === 'test' || word === 'should') ? wordMeaning('test') : unknown;
}

/** What most of these labels are, as with TestA, TestB or m1, m2. */
export function labelsMeaning(labels: readonly string[]): Meaning {
  const meanings = labels.slice(0, 200).map(labelMeaning);
  const usual = meanings.toSorted((a, b) => a.lean - b.lean)[meanings.length >> 1] ?? unknown;
  return meanings.filter(({ lean }) => lean === usual.lean).length >= 0.75 * meanings.length ? usual : unknown;
}

/** One side of a table, by its heading and its labels together. */
export function sideMeaning(heading: string | undefined, labels: readonly string[]): Meaning {
  const [named, labelled] = [headingMeaning(heading), labelsMeaning(labels)];
  const own = wordsOf(heading ?? '').find(
    (word) => word.length > 3 && !/^(name|label|index|unnamed|number)$/.test(word),
  );
  // Over the row names of a matrix, people also write what its columns are. Then the labels know better.
  const overruled = named.lean * labelled.lean < 0;
  return { lean: named.lean + labelled.lean, noun: overruled ? labelled.noun : (named.noun ?? labelled.noun ?? own) };
}

/** Whether the vertices are on the second side: one answer, or both where the words leave it open. */
export function transpositions(first: Meaning, second: Meaning): boolean[] {
  const lead = second.lean - first.lean;
  if (lead >= 0.75) return [true];
  const bothVertices = lead > -0.5 && second.lean >= 1;
  const bothEdges = lead > -0.5 && first.lean <= -1;
  return lead >= 0.5 || bothVertices || bothEdges ? [false, true] : [false];
}

/** A label without what tells it from its fellows: f1 and f12 have one shape, and so have a and b. */
export function shapeOf(label: string): string {
  return /^\p{L}$/u.test(label) ? 'a' : label.replace(/\d+/g, '#').replace(/(?<=[\p{Ll}_ ])\p{Lu}$/u, '#');
}

/** The shape that nearly all of these labels have, if it is one of numbered or lettered names. */
export function sharedShape(labels: readonly string[], share = 0.75): string | undefined {
  const shapes = labels.slice(0, 1000).map(shapeOf);
  const usual = shapes.toSorted()[shapes.length >> 1];
  const shared = shapes.filter((shape) => shape === usual).length >= share * shapes.length;
  return shared && (usual === 'a' || usual?.includes('#')) ? usual : undefined;
}
