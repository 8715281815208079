import { InputError } from '../../bounds/errors.js';

export function errorAt(line: number, problem: string): InputError {
  return new InputError(`line ${line}: ${problem}`);
}

/** A user's text inside a message: short, quoted, and with no control characters. */
export function quoted(text: string): string {
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
  return shown.replace(/[\p{Cc}\p{Cf}]/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** What a reader dropped, merged or doubted. Many events of one kind make one notice. */
export class Notices {
  private readonly single: string[] = [];
  private readonly tallies = new Map<string, { count: number; line: number }>();

  add(notice: string): void {
    this.single.push(notice);
  }

  tally(kind: string, line: number): void {
    const tally = this.tallies.get(kind);
    if (tally) tally.count++;
    else this.tallies.set(kind, { count: 1, line });
  }

  checkCount(what: string, declared: number, found: number): void {
    if (declared === found) return;
    this.add(
      `the header counts ${declared} ${what}, but the file has ${found}; the file may be cut, or the count wrong`,
    );
  }

  list(): string[] {
    const tallied = [...this.tallies].map(([kind, { count, line }]) =>
      count === 1 ? `${kind} (line ${line})` : `${kind} (${count} times, first on line ${line})`,
    );
    return [...this.single, ...tallied];
  }
}
