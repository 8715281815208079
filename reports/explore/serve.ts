// The worker's side. Workers both compute and draw, so the page has only to show what they send.
import { InputError, UndecidedError } from '../../bounds/errors.js';
import { type Content, type Markup, markup } from '../markup/html.js';
import { badge } from '../run/page/verdicts.js';
import type { Reply, Request } from './messages.js';

/** Each reply is shown as soon as it is ready. */
export type Job = (request: Request) => Iterable<Reply> | AsyncIterable<Reply>;

/** Bad input in one field of the form. */
export class FieldError extends InputError {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

/** A reply that puts this content in the slots of these names. */
export function fill(slots: Record<string, Content>): Reply {
  return { slots: Object.fromEntries(Object.entries(slots).map(([name, part]) => [name, markup`${part}`.source])) };
}

/** Text as a terminal shows it, so that a caret stays under its column. */
export function terminal(text: string): Markup {
  return markup`<pre tabindex="0">${text.split('\n').map((line, i) => [i > 0 && markup`\n`, line])}</pre>`;
}

function complaint(error: unknown): Content {
  if (error instanceof UndecidedError) return markup`${badge('undecided')} ${error.message}`;
  const text = error instanceof InputError ? `error: ${error.message}` : `This is a fault in minsum: ${String(error)}`;
  // As on a terminal, the first line wraps, and the others point at a place.
  const [first, ...rest] = text.split('\n');
  return markup`<div class="error">${first}${rest.length > 0 && terminal(rest.join('\n'))}</div>`;
}

/** Runs one request, and always sends a last reply. */
export async function serve(jobs: Record<string, Job>, request: Request, send: (reply: Reply) => void): Promise<void> {
  try {
    for await (const reply of jobs[request.job](request)) send(reply);
    send({ end: 'done' });
  } catch (error) {
    const invalid = error instanceof FieldError ? error.field : undefined;
    send({ ...fill({ status: complaint(error) }), end: 'failed', invalid });
  }
}
