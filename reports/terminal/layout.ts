import { eastAsianWidth } from 'get-east-asian-width';

const terminalWidth = 80;

/** The columns that text takes: two for a CJK character or an emoji, and none for an accent. */
function widthOf(text: string): number {
  const spacing = [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')];
  return spacing.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) as number), 0);
}

/** The pieces between which a line may break. A short relation, such as "Pr[S < k]" or "γ = 1.17", is one piece. */
function piecesOf(text: string): string[] {
  const words = text.split(' ');
  const pieces: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const joined = `${pieces.at(-1)} ${words[i]} ${words[i + 1]}`;
    if (/^[=<>≤≥±]$/.test(words[i]) && i > 0 && i + 1 < words.length && joined.length <= 32) {
      pieces[pieces.length - 1] = joined;
      i++;
    } else pieces.push(words[i]);
  }
  return pieces;
}

/**
 * Breaks text at spaces to fit the terminal. The first line starts with `lead`; the others are indented as far.
 * A word that is too long, such as a number of many digits, stays whole so that it can be copied.
 */
export function wrap(text: string, lead = ''): string {
  const indent = widthOf(lead);
  const lines = [''];
  for (const piece of piecesOf(text)) {
    const line = lines[lines.length - 1];
    if (line !== '' && indent + widthOf(`${line} ${piece}`) > terminalWidth) lines.push(piece);
    else lines[lines.length - 1] = line === '' ? piece : `${line} ${piece}`;
  }
  return lead + lines.join(`\n${' '.repeat(indent)}`);
}

/** Aligns rows in columns. The last cell of a row wraps. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = [];
  for (const row of rows) row.slice(0, -1).forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, widthOf(cell))));
  const lead = (row: readonly string[]): string =>
    row.slice(0, -1).reduce((text, cell, i) => text + cell + ' '.repeat(widths[i] + 2 - widthOf(cell)), indent);
  return rows.map((row) => wrap(row[row.length - 1], lead(row)).trimEnd()).join('\n');
}

/** Shows control characters in a user's text as escapes, so that it cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (c) => `\\u{${c.charCodeAt(0).toString(16)}}`);
}
