import { visible } from './html.js';

/** One line that Markdown shows as it is: no emphasis, link, tag, formula, emoji, list or table cell comes of it. */
export function plain(text: string): string {
  return visible(text)
    .replace(/^ +/, ' ')
    .replace(/[\\`*_[\]|~$#@]|!$|:(?=\S)|(?<=www)\.|(?<=^ ?)[-+=]|(?<=^ ?\d+)[.)](?= |$)/gi, '\\$&')
    .replace(/[&<>]/g, (c) => ({ '&': '&amp;', '<': '&lt;' })[c] ?? '&gt;');
}

function ticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function code(text: string): string {
  const ticks = ticksAround(text, 1);
  const pad = ticks.length > 1 || text === '' ? ' ' : '';
  return ticks + pad + visible(text) + pad + ticks;
}

/** A block of code that keeps its lines. */
export function listing(language: string, text: string): string {
  const fence = ticksAround(text, 3);
  return [fence + language, ...text.split('\n').map(visible), fence].join('\n');
}

export function fenced(language: string, text: string): string {
  return listing(language, text.replace(/\s+/g, ' '));
}

/** The cells are Markdown already. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

/** Paragraphs, without those that are absent. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
