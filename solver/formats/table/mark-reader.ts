import { errorAt, type Notices, quoted } from '../messages.js';
import { type Mark, markOf } from './marks.js';

/** Spellings that make sense alone, but not in one table. */
const clashes: [RegExp, RegExp][] = [
  [/^x$/i, /^([✓✔✅]\ufe0f?|y|yes)$/iu],
  [/^[✗✘❌]/u, /./],
  [/^p$/i, /^t$/i],
];

/** Reads the marks of one table, and keeps watch that its spellings agree with each other. */
export class MarkReader {
  private readonly seen = new Map<string, Mark | undefined>();
  /** Beside P an F is a failure, and beside T it is false. */
  private readonly passes: boolean;

  constructor(sample: readonly string[]) {
    this.passes = sample.includes('P') || sample.includes('p');
  }

  read(cell: string, line: number): Mark | undefined {
    if (cell === '0' || cell === '1') return markOf(cell);
    if (this.seen.has(cell)) return this.seen.get(cell);
    const mark = markOf(this.passes && /^f$/i.test(cell) ? 'FAIL' : cell);
    if (this.seen.size < 10_000) this.seen.set(cell, mark);
    if (!mark || mark.kind === 'count') return mark;
    const spellings = [...this.seen.keys()];
    const clash = clashes.find((forms) => forms.every((form) => spellings.some((other) => form.test(other))));
    const doubtful = clash
      ? spellings.find((other) => clash[0].test(other))
      : !this.passes && /^p$/i.test(cell) && cell;
    if (doubtful) throw errorAt(line, `in this table ${quoted(doubtful)} may mean a hit or none; write 1 and 0`);
    return mark;
  }

  /** Says how the marks were read, unless they plainly say yes and no. */
  explain(notices: Notices): void {
    const marks = [...this.seen];
    if (marks.some(([, mark]) => mark?.kind === 'count')) notices.add('a count above 0 was read as a hit');
    const [hit, missed] = [true, false].map((member) =>
      marks.filter(([, mark]) => mark?.kind === 'outcome' && mark.member === member).map(([cell]) => cell),
    );
    if (hit.length + missed.length === 0) return;
    const [yes, no] = [hit, missed].map((cells) => cells.slice(0, 6).join(', '));
    notices.add(`${yes || 'no outcome'} was read as a hit${no && `, and ${no} as none`}`);
  }
}
