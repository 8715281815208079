import type { Notices } from '../messages.js';

export interface OrderOptions {
  /** Gives a slot to each label that the instance lacks. */
  readonly keepUnknown?: boolean;
  /** The column that ranks a table's rows, as "priority", "score:desc" or "2:asc"; "none" takes them as listed. */
  readonly sort?: string;
  /** The topic to read from a TREC run. */
  readonly topic?: string;
  /** The encoding of bytes that have no byte-order mark, such as "windows-1250". */
  readonly encoding?: string;
}

/** A label as written, with its place for messages. */
export interface Entry {
  readonly place: string;
  readonly text: string;
}

/** What each reader of an order is given besides the text. */
export interface OrderContext extends OrderOptions {
  readonly isLabel: (text: string) => boolean;
  readonly notices: Notices;
}

export const entryAt = (line: number, text: string): Entry => ({ place: `line ${line}`, text });
