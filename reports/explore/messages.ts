// What the page and its workers say to each other.

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Request {
  /** The name of a job that the worker's view exports. */
  readonly job: string;
  /** The view's form, by the names of its fields. */
  readonly fields: Readonly<Record<string, string>>;
  readonly file?: Upload;
}

export interface Reply {
  /** HTML for the view's slots, by their names. */
  readonly slots?: Readonly<Record<string, string>>;
  /** The text of a certificate to offer. */
  readonly download?: string;
  readonly done?: boolean;
}

/** A field that takes several values has one on each line. */
export function linesOf(text = ''): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
}
