// The worker's side. Workers both compute and draw, so the page has only to show what they send.
import { InputError, UndecidedError } from '../../bounds/errors.js';
import { type Content, type Markup, markup } from '../markup/html.js';
import { badge } from '../run/page/verdicts.js';
import type { Reply, Request } from './messages.js';

/** Each reply is shown as soon as it is ready. */
export type Job = (request: Request) => Iterable<Reply> | AsyncIterable<Reply>;

export function fill(slots: Record<string, Content>): Reply {
  return { slots: Object.fromEntries(Object.entries(slots).map(([name, part]) => [name, markup`${part}`.source])) };
}

/** Text as a terminal shows it, so that a caret stays under its column. */
export function terminal(text: string): Markup {
  return markup`<pre tabindex="0">${text.split('\n').map((line, i) => [i > 0 && markup`\n`, line])}</pre>`;
}

function complaint(error: unknown): Content {
  if (error instanceof UndecidedError) return [badge('undecided'), terminal(error.message)];
  const text = error instanceof InputError ? `error: ${error.message}` : `This is a fault in minsum: ${String(error)}`;
  return markup`<div class="error">${terminal(text)}</div>`;
}

export async function serve(jobs: Record<string, Job>, request: Request, send: (reply: Reply) => void): Promise<void> {
  try {
    for await (const reply of jobs[request.job](request)) send(reply);
    send({ done: true });
  } catch (error) {
    send({ ...fill({ status: complaint(error) }), done: true });
  }
}
