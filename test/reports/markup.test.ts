import { fc, test } from '@fast-check/vitest';
import { parseHTML } from 'linkedom';
import { marked } from 'marked';
import { describe, expect } from 'vitest';
import { statements } from '../../checks/statements/list.js';
import { formula, isTypeset } from '../../reports/markup/formula.js';
import { markup, shortened, visible } from '../../reports/markup/html.js';
import { code, fenced, plain, table } from '../../reports/markup/markdown.js';
import { prose } from '../../reports/markup/prose.js';
import { awkward } from './samples.js';

const body = (source) => parseHTML(`<html><body>${source}</body></html>`).document.body;
const tags = (element) => [...element.querySelectorAll('*')].map(({ localName }) => localName);
const pieces = [
  ...'\\`*_[]()<>&|~$#@:!-+=."\' \n1a',
  'http://a.b',
  'www.a.b',
  'a@b.cd',
  '&lt;',
  '    ',
  'a_b',
  '^',
  '^(a)',
  ' = ',
  '1. ',
];
const texts = fc.oneof(fc.constant(awkward), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }));
const often = { numRuns: 400 };

describe('HTML', () => {
  test.prop([texts], often)('keeps text as text, in elements and in attributes', (text) => {
    const parsed = body(markup`<p title="${text}">${prose(text)}</p>`.source);
    expect(parsed.textContent).toBe(visible(text));
    expect(parsed.firstChild.getAttribute('title')).toBe(visible(text));
    expect(tags(parsed).filter((tag) => !['span', 'sub', 'sup'].includes(tag))).toEqual(['p']);
  });

  test('spells out what XML forbids or a reader cannot see, and leaves other scripts alone', () => {
    expect(visible('a\0b\ud800\u202e')).toBe('a\\u{0}b\\u{d800}\\u{202e}');
    expect(visible('שלום 検索 🙂')).toBe('שלום 検索 🙂');
  });

  test.each([
    ['c_z(e) ≤ z_{e,<t}', ['_z', '_{e,<t}']],
    ['e^−γ·x^0.5 + (1 + 1/k)^(k+1)/e', ['^−γ', '^0.5', '^(k+1)']],
    ['a^b^c, 2^f(x), e^exp(x), snake_case, x^2t', []],
  ])('raises and lowers only what is unambiguous in %s', (text, scripts) => {
    const parsed = body(markup`${prose(text)}`.source);
    expect([...parsed.querySelectorAll('sub, sup')].map((one) => one.textContent)).toEqual(scripts);
    expect(parsed.textContent).toBe(text);
  });

  test('shortens between characters', () => {
    expect([shortened('🙂🙂🙂', 3), shortened('🙂🙂🙂🙂', 3)]).toEqual(['🙂🙂🙂', '🙂🙂…']);
  });
});

describe('Markdown', () => {
  const rendered = (source) => body(marked.parse(source));
  const words = (text) => text.trim().replace(/\s+/g, ' ');
  const filled = texts.filter((text) => text.trim() !== '');

  test.prop([filled], often)('keeps text as text, in a paragraph, a list and a table', (text) => {
    for (const [source, expected] of [
      [plain(text), ['p']],
      [`- ${plain(text)}`, ['ul', 'li']],
      [table([plain(text)], []), ['table', 'thead', 'tr', 'th']],
    ]) {
      expect(tags(rendered(source))).toEqual(expected);
      expect(words(rendered(source).textContent)).toBe(words(visible(text)));
    }
  });

  test.prop([filled], often)('keeps code inside its ticks', (text) => {
    expect(tags(rendered(`a ${code(text)} b`))).toEqual(['p', 'code']);
    expect(tags(rendered(`${fenced('text', text)}\n\nafter`))).toEqual(['pre', 'code', 'p']);
  });
});

describe('formulas', () => {
  test('every statement has one that is typeset', () => {
    expect(statements.filter((statement) => !isTypeset(statement.formula)).map(({ id }) => id)).toEqual([]);
  });

  test('a wide space is a place to break, unless it is inside a group', () => {
    expect(body(formula('a \\qquad b').source).querySelectorAll('math')).toHaveLength(2);
    expect(body(formula('\\frac{a \\quad b}{c}').source).querySelectorAll('math')).toHaveLength(1);
  });

  test('markup in a formula is text', () => {
    const parsed = body(formula('\\text{<b>x</b>}').source);
    expect(parsed.textContent).toBe('<b>x</b>');
    expect(tags(parsed)).not.toContain('b');
  });

  test.each([
    '\\href{http://example.invalid}{x}',
    '\\includegraphics{x.png}',
    '\\style{position:fixed}{x}',
    '\\ref{theorem-5}',
    '\\color{white}{x}',
    '\\def\\a{\\a\\a}\\a',
    '\\frac{',
    '{'.repeat(3000),
  ])('what is not plain mathematics is shown as written (%#)', (tex) => {
    const parsed = body(formula(tex).source);
    expect([tags(parsed), parsed.textContent]).toEqual([['div', 'code'], tex]);
  });
});
