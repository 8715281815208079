import type { Edge, Instance } from '../instance/instance.js';
import { losesDigits, roundedWeightsNotice, weightProblem } from '../instance/weights.js';
import { checkSize, sizeLimits } from './limits.js';
import { counted, errorAt, Notices, type Place, quoted } from './messages.js';
import { isNumber, smallNumber, wholeNumberAt } from './numbers.js';
import { examplesShown, type Wording } from './subject.js';

/** Among more names than this, typing slips are not the worry, and the search for them takes seconds. */
const mostNamesCompared = 100_000;

/** Points out names that differ only in letter case, Unicode form, a final full stop or the way a number is written. */
export function lookalikes(names: ReadonlyMap<string, unknown>): string[] {
  if (names.size > mostNamesCompared) return [];
  const seen = new Map<string, string>();
  for (const name of names.keys()) {
    const plain = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\.0{0,2}$|^0+(?=\d+$)/g, '');
    const other = seen.get(plain);
    if (other !== undefined) return [`${quoted(other)} and ${quoted(name)} look alike, but were kept apart`];
    seen.set(plain, name);
  }
  return [];
}

/** Collects a file's vertices and edges, under the rules that all formats share. */
export class InstanceBuilder {
  readonly notices = new Notices();
  /** What the file calls its two sides, where a reader can tell. */
  wording: Wording = {};
  /** The names of the first edges, if they have any. */
  readonly edgeNames: string[] = [];
  private labels: string[] = [];
  private readonly edges: Edge[] = [];
  private readonly indexOfLabel = new Map<string, number>();
  /** In a large file, 1 + the vertex of each label that is a small number. This is much faster than the map. */
  private indexOfNumber = new Int32Array(1);
  private readonly indexOfPair = new Map<number, number>();
  private readonly groups = new Map<string, { line: Place; members: number[]; weight: number }>();
  private readonly decimalMarks: { '.'?: Place; ','?: Place } = {};
  private firstNumber = 1;
  private memberCount = 0;
  private roundedWeights = false;

  get vertexCount(): number {
    return this.labels.length;
  }

  /** The vertex with this label, which is added if it is new. */
  vertex(label: string, line: Place): number {
    const number = smallNumber(label);
    if (this.indexOfNumber[number] > 0) return this.indexOfNumber[number] - 1;
    let index = this.indexOfLabel.get(label);
    if (index === undefined) {
      checkSize('vertices', this.labels.length + 1, line);
      this.indexOfLabel.set(label, (index = this.labels.push(label) - 1));
    }
    if (this.labels.length > 10_000 && this.indexOfNumber.length === 1) this.indexOfNumber = new Int32Array(10 ** 7);
    if (number > 0 && number < this.indexOfNumber.length) this.indexOfNumber[number] = index + 1;
    return index;
  }

  /** Declares the vertices of a numbered format. */
  numberVertices(count: number, line: Place, firstNumber = 1): void {
    checkSize('vertices', count, line);
    this.firstNumber = firstNumber;
    this.labels = Array.from({ length: count }, (_, i) => String(i + firstNumber));
  }

  numberedVertex(cell: string | undefined, line: Place): number {
    const index = wholeNumberAt(line, cell, 'a vertex') - this.firstNumber;
    if (index >= 0 && index < this.labels.length) return index;
    const range = this.labels.length === 0 ? 'no vertices' : `vertices ${this.labels[0]} to ${this.labels.at(-1)}`;
    throw errorAt(line, `there is no vertex ${cell}: the header declares ${range}`);
  }

  weight(cell: string | undefined, line: Place): number {
    if (!cell) throw errorAt(line, 'the weight is missing');
    if (!isNumber(cell)) throw errorAt(line, `the weight must be a number, not ${quoted(cell)}`);
    const mark = cell.includes(',') ? ',' : cell.includes('.') ? '.' : undefined;
    if (mark) this.decimalMarks[mark] ??= line;
    const { ',': comma, '.': point } = this.decimalMarks;
    if (comma && point) {
      throw errorAt(line, `a weight has a comma on line ${comma} and a point on line ${point}; one may mark thousands`);
    }
    const decimal = cell.replace(',', '.');
    if (mark === ',') this.notices.tally('a comma in a weight was read as a decimal comma, not as thousands', line);
    const problem = weightProblem(Number(decimal));
    if (problem) throw errorAt(line, problem);
    this.roundedWeights ||= losesDigits(decimal);
    return Number(decimal);
  }

  /** Adds an edge of a hypergraph, where a repeated edge counts again. */
  edge(listed: number[], line: Place, weight = 1, name?: string): void {
    if (listed.length === 0) return this.notices.tally('an edge with no members was dropped', line);
    if (name !== undefined && this.edgeNames.length < examplesShown) this.edgeNames.push(name);
    const distinct = listed.length <= 16 && listed.every((v, i) => listed.indexOf(v) === i);
    const members = distinct ? listed : [...new Set(listed)];
    if (members.length < listed.length) this.notices.tally('a member repeated in an edge counts once', line);
    checkSize('members', (this.memberCount += members.length), line);
    checkSize('edges', this.edges.push({ members, requirement: 1, weight }), line);
  }

  /** Adds an edge of a simple graph. */
  graphEdge(u: number, v: number, line: Place, weight = 1): void {
    const pair = Math.min(u, v) * sizeLimits.vertices + Math.max(u, v);
    const earlier = this.indexOfPair.get(pair);
    if (earlier !== undefined) {
      const lost = this.edges[earlier].weight === weight ? '' : ', with its first weight and not this other one';
      return this.notices.tally(`a repeated or reversed edge counts once${lost}`, line);
    }
    if (u === v) this.notices.tally('a loop is an edge of one vertex', line);
    this.indexOfPair.set(pair, this.edges.length);
    this.edge(u === v ? [u] : [u, v], line, weight);
  }

  /** Names an edge that is given a member at a time, and adds the member if there is one. Its first weight holds. */
  join(edge: string, member: number | undefined, line: Place, weight = 1): void {
    let group = this.groups.get(edge);
    if (!group) checkSize('edges', this.groups.set(edge, (group = { line, members: [], weight })).size, line);
    if (member === undefined) return;
    if (group.members.at(-1) === member) return this.notices.tally('a member repeated in an edge counts once', line);
    group.members.push(member);
    checkSize('members', ++this.memberCount, line);
  }

  finish(): Instance {
    for (const notice of [this.indexOfLabel, this.groups].flatMap(lookalikes)) this.notices.add(notice);
    const empty: string[] = [];
    for (const [name, { line, members, weight }] of this.groups) {
      this.groups.delete(name);
      this.memberCount -= members.length;
      if (members.length === 0) empty.push(name);
      else this.edge(members.slice(), line, weight, name);
    }
    if (empty.length > 0) {
      const dropped = counted(empty.length, 'edge has no members and was', 'edges have no members and were');
      this.notices.add(`${dropped} dropped, starting with ${quoted(empty[0])}`);
    }
    const { labels, edges, roundedWeights } = this;
    if (roundedWeights) this.notices.add(roundedWeightsNotice);
    return roundedWeights ? { labels, edges, roundedWeights } : { labels, edges };
  }
}
