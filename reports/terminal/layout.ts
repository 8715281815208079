export const terminalWidth = 80;

/** Breaks text at spaces to fit the terminal. The first line starts with `lead`; the others are indented as far. */
export function wrap(text: string, lead = ''): string {
  const lines = [''];
  for (const word of text.split(' ')) {
    const line = lines[lines.length - 1];
    if (line !== '' && lead.length + line.length + 1 + word.length > terminalWidth) lines.push(word);
    else lines[lines.length - 1] = line === '' ? word : `${line} ${word}`;
  }
  return lead + lines.join(`\n${' '.repeat(lead.length)}`);
}

/** Aligns rows in columns. The last cell of a row wraps. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = [];
  for (const row of rows) row.slice(0, -1).forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const lead = (row: readonly string[]): string =>
    row.slice(0, -1).reduce((text, cell, i) => text + cell.padEnd(widths[i] + 2), indent);
  return rows.map((row) => wrap(row[row.length - 1], lead(row)).trimEnd()).join('\n');
}

/** Shows control characters in a user's text as escapes, so that it cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (c) => `\\u{${c.charCodeAt(0).toString(16)}}`);
}
