import { fc, test as property } from '@fast-check/vitest';
import { expect, test } from 'vitest';
import { parseRanges } from '../../prover/claims/ranges.js';
import { addressOf, readAddress } from '../../reports/explore/address.js';
import { typeset } from '../../reports/explore/views/typeset.js';
import { documentOf } from '../../reports/markup/dom.js';
import { markup } from '../../reports/markup/html.js';

test.each([
  ['#claim=x+y%3E0&for=x%3E0', 'x+y>0'],
  ['#claim=x%20+%20y%3E=0', 'x + y>=0'],
  ['#claim=x+%2B+y+%3E+0', 'x + y > 0'],
  ['#claim=x+%3E+0', 'x > 0'],
  ['#claim=2+x%3E0&for=x%3D1..2', '2 x>0'],
  ['#claim=x%2By+z%3E0&for=x=1..2', 'x+y+z>0'],
  ['#claim=x>1&claim=x>2', 'x>2'],
  ['#claim=5%>0', '5%>0'],
])('the address %s holds the claim %s', (hash, claim) => {
  expect(readAddress(hash).claim).toBe(claim);
});

property.prop([fc.string({ unit: 'grapheme' }), fc.string({ unit: fc.constantFrom(...'x+=&%2B<#') })])(
  'an address gives back its fields, to the page and to a standard parser',
  (claim, given) => {
    const { hash } = new URL(`file:///index.html${addressOf({ claim, given })}`);
    expect(readAddress(hash)).toMatchObject({ claim, given });
    expect(new URLSearchParams(hash.slice(1)).get('claim')).toBe(claim);
  },
);

test.each([
  ['x - (1 - x) >= -(x + 1)', ['x=0..inf'], [], 'x−(1−x)≥−(x+1)forx∈[0,∞)'],
  ['(-2)^2 > 2.5e-30^2', [], [], '(−2)2>(2.5⋅10−30)2'],
  ['0 < 2x <= 1', ['x in (0,1]'], ['x != 0.3'], '0<2⋅x≤1forx∈[0,1]givenx>0,x≠0.3'],
  ['floor(x_1) <= x_1', ['x_1=-inf..-pi'], [], '⌊x1⌋≤x1forx1∈(−∞,−π]'],
  ['log2(a_b_c) < mu*é', ['a_b_c=1..2', 'mu=1', 'é=2'], [], 'log2(a_b_c)<mu⋅éfora_b_c∈[1,2],mu=1,é=2'],
])('%s is typeset as it was read', (claim, ranges, conditions, expected) => {
  const { variables, given } = parseRanges(ranges, []);
  const { source } = markup`${typeset(claim, variables, [...given, ...conditions])}`;
  expect(source).not.toContain('<code>');
  const { textContent } = documentOf(source).body;
  expect(textContent.normalize('NFKC').replace(/[\s\u2061]/g, '')).toBe(expected);
});
