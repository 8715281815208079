/** A space stands for any run of white space. */
export type Separator = ',' | ';' | '\t' | ' ';

export const separatorNames = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', ' ': 'spaces' } as const;

export interface Syntax {
  /** Matches the start of a comment line, once it is trimmed. */
  readonly comment: RegExp;
  /** Whether "1 2 0,5" has three cells, the last with a decimal comma. */
  readonly decimalCommas?: boolean;
}

/** Spreadsheets name their separator in a first line of this form. */
export const separatorLine = /^"?sep=([,;\t])"?[,;\t ]*(?=\n|$)/i;

const candidates = ['\t', ';', ','] as const;
const enoughLines = 2000;

function* linesOf(text: string): Generator<string> {
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (end > start) yield text.slice(start, Math.min(end, start + 10_000));
  }
}

/** The line without what only looks like a separator: quoted text, decimal commas, and padding beside a comma. */
function bare(line: string, syntax: Syntax): string {
  const cells = line.replace(/(?<![^\s,;])"(?:[^"]|"")*"/g, 'q').split(/([,;])/);
  const plain = cells.map((cell) => cell.trim()).join('');
  const spaced = syntax.decimalCommas && /^\S+\s+\S+\s+\S/.test(plain);
  return spaced ? plain.replace(/(?<=^|\s)(-?\d+),(?=\d+(e[+-]?\d+)?(\s|$))/gi, '$1.') : plain;
}

/** The separator that most lines hold, and any other that some hold, which then stays inside the labels. */
export function findSeparator(text: string, syntax: Syntax): { separator: Separator; rival?: Separator } {
  const named = separatorLine.exec(text);
  if (named) return { separator: named[1] as Separator };

  const linesWith = { '\t': 0, ';': 0, ',': 0 };
  let [lines, separated, lastSeparated, spacedNumbers, spacedRecords] = [0, 0, 0, 0, 0];
  for (const whole of linesOf(text)) {
    const trimmed = whole.trim();
    if (trimmed === '' || syntax.comment.test(trimmed)) continue;
    const line = /[,;"]/.test(trimmed) ? bare(trimmed, syntax) : trimmed;
    const found = candidates.filter((separator) => line.includes(separator));
    for (const separator of found) linesWith[separator]++;
    lines++;
    if (found.length > 0) lastSeparated = lines;
    if (found.length > 0 && ++separated === enoughLines) break;
    if (found.length === 0 && /^\S+ +\S+ (.* )?-?[\d.]+$/.test(line)) spacedRecords++;
    if (found.length === 0 && /^(?:e +)?\d+ +\d[\d .]*$/i.test(line)) spacedNumbers++;
  }
  const [first, second] = candidates.filter((c) => linesWith[c] > 0).sort((a, b) => linesWith[b] - linesWith[a]);
  if (first === undefined) return { separator: ' ' };
  // A comma in a title does not make "1 2" a label; and among numbers, tabs and spaces mix freely.
  if (spacedNumbers > (first === '\t' ? 1 : linesWith[first])) {
    return { separator: ' ', rival: first !== '\t' && lastSeparated > 3 ? first : undefined };
  }
  if (lastSeparated <= 3 && spacedRecords >= Math.max(2, lines - lastSeparated - 1)) return { separator: ' ' };
  return { separator: first, rival: second === ',' && syntax.decimalCommas ? undefined : second };
}
