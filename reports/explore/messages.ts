// What the page and its workers say to each other.

/** A view's form, by the names of its fields. A field that stands for a flag has the flag's name. */
export type Fields = Readonly<Record<string, string>>;

/** Work for a view's worker. */
export interface Request {
  /** The name of a job that the worker's view exports. */
  readonly job: string;
  readonly fields: Fields;
  readonly file?: File;
}

/** One part of the answer to a request. */
export interface Reply {
  /** HTML for the view's slots, by their names. */
  readonly slots?: Readonly<Record<string, string>>;
  /** The text of a certificate to offer. */
  readonly download?: string;
  /** Set on the last reply. */
  readonly end?: 'done' | 'failed';
  /** The field that a failure is about. */
  readonly invalid?: string;
}

/** A field that takes several values has one on each line. */
export function linesOf(text = ''): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
}
