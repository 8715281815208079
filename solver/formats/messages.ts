import { InputError } from '../../bounds/errors.js';

/** A line number, or a path into a JSON document. */
export type Place = number | string;

const placeText = (place: Place): string => (typeof place === 'number' ? `line ${place}` : place);

export function errorAt(place: Place, problem: string): InputError {
  return new InputError(`${placeText(place)}: ${problem}`);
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
  private readonly tallies = new Map<string, { count: number; line: Place }>();

  add(notice: string): void {
    this.single.push(notice);
  }

  tally(kind: string, line: Place): void {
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

  /** Mutation tools stop at a mutant's first killer unless they are told otherwise. */
  firstKillersOnly(remedy: string): void {
    this.add(`the report may hold only the first test to kill each mutant, and so miss better orders; ${remedy}`);
  }

  list(): string[] {
    const tallied = [...this.tallies].map(([kind, { count, line }]) =>
      count === 1 ? `${kind} (${placeText(line)})` : `${kind} (${count} times, first on ${placeText(line)})`,
    );
    return [...this.single, ...tallied];
  }
}
