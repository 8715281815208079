// Markup is built by one template tag, which escapes everything that is not already markup.

export class Markup {
  /** The source is trusted as it stands. */
  constructor(readonly source: string) {}
}

/** `undefined` and `false` leave nothing, so that a part can be optional. */
export type Content = Markup | string | number | undefined | false | readonly Content[];

/** Spells out the characters that XML forbids, that have no shape, or that would reorder the text around them. */
export function visible(text: string): string {
  const hidden = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
  return text.replace(hidden, (c) => `\\u{${c.charCodeAt(0).toString(16)}}`);
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === undefined || content === false) return '';
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return visible(String(content)).replace(/[&<>"']/g, (c) => entities[c]);
}

/** HTML, SVG or MathML. Values are safe in text and in quoted attributes. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, i) => part.replace(/\n\s+/g, '\n') + sourceOf(values[i])).join(''));
}

export function joined(items: readonly Content[], separator: string): Content {
  return items.map((item, i) => [i > 0 && separator, item]);
}

/** At most `length` characters, the last of them an ellipsis if some were cut. */
export function shortened(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}
