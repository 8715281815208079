// TeX as MathML. A stored run can hold any TeX, so only plain mathematics is let through.
import temml from 'temml';
import { type DomNode, documentOf } from './dom.js';
import { Markup, markup } from './html.js';

const longest = 4000;
const elements =
  /^m(ath|row|i|n|o|text|space|frac|sqrt|root|su[bp]|subsup|under|over|underover|style|padded|table|tr|td)$/;
const attributes =
  /^(accent(under)?|class|columnalign|depth|display(style)?|fence|form|height|largeop|linethickness|[lr]space|mathvariant|m(in|ax)size|movablelimits|scriptlevel|separator|stretchy|style|symmetric|width)$/;
const styles = /^((display|math-[a-z]+|(padding|margin)[a-z-]*|width|text-align|font-(style|weight)):[\w .%-]+;? ?)*$/;

function isPlain({ localName = '', attributes: found, childNodes }: DomNode): boolean {
  if (!found) return true;
  const allowed = ({ name, value }: { name: string; value: string }): boolean =>
    attributes.test(name) && (name !== 'style' || styles.test(value));
  return elements.test(localName) && [...found].every(allowed) && childNodes.every(isPlain);
}

function mathOf(tex: string): Markup | undefined {
  try {
    const source = temml.renderToString(`\\displaystyle ${tex}`, { throwOnError: true, wrap: '=', maxSize: [4, 40] });
    return source.length < 100 * longest && documentOf(source).body.childNodes.every(isPlain)
      ? new Markup(source)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The parts between wide spaces, which may go on lines of their own. Undefined if the TeX is not plain mathematics. */
function typesetParts(tex: string): Markup[] | undefined {
  if (tex.length > longest) return undefined;
  const parts = tex.split(/\\q?quad(?![a-z])/i).map(mathOf);
  if (parts.every((part) => part !== undefined)) return parts;
  const whole = mathOf(tex);
  return whole && [whole];
}

export function isTypeset(tex: string): boolean {
  return typesetParts(tex) !== undefined;
}

/** What cannot be typeset is shown as it was written. */
export function formula(tex: string): Markup {
  return markup`<div class="formula">${typesetParts(tex) ?? markup`<code>${tex}</code>`}</div>`;
}
