import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectEncloses } from '../bounds/matchers.js';
import { minsum, minsumJson, scratchFolder } from './minsum.js';

describe('eval', () => {
  it('prints an enclosure of the width that was asked for', () => {
    const { json } = minsumJson(['eval', 'poissonCdf(1, 2.36)', '--digits', '60']);
    expectEncloses(json, '0.317251949939575861766872168801892960716670014644927672985908453475213', 60);
  });

  it('prints certain digits, and takes a leading minus', () => {
    expect(minsum(['eval', '-e', '--digits', '6']).stdout).toBe('-2.71828…\n');
  });

  it('gives a notice for a zero, and exit 3 where the digits are out of reach', () => {
    expect(minsum(['eval', 'sqrt(2)^2 - 2'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('told from zero'),
    });
    expect(minsumJson(['eval', 'exp(exp(exp(100)))'])).toMatchObject({ status: 3, json: { hi: 'Infinity' } });
  });
});

it('tail reads a file, and says when the bounds do not apply', () => {
  const { json, stderr } = minsumJson(['tail', '--k', '2', '--file', '-'], { input: 'p\r\n0.5\r\n0.5\r\n' });
  expect(json).toMatchObject({ mean: { lo: '1', hi: '1' }, theorem5: null, sharp: null });
  expectEncloses(json.exact, '0.75', 20);
  expect(stderr).toContain('do not apply');
});

it('search c shows the largest c for each k', () => {
  const { stdout } = minsum(['search', 'c']);
  expect(stdout).toMatch(/k = 2\.[^]*12\.569152786756806885…[^]* 3 {2}13\.06401[^]*37 {2}27\.44/);
});

it('ratio encloses the value at a given β', () => {
  expectEncloses(minsumJson(['ratio', '--beta', '2.0715']).json.ratio, '4.64199939570167765845868849288', 20);
});

it('prove writes a certificate that recheck accepts, and no other', () => {
  const file = join(scratchFolder(), 'proof.json');
  expect(minsumJson(['prove', '-x <= -log(1 + x)', '--for', 'x=0..inf', '--certificate', file]).json.verdict).toBe(
    'proved',
  );
  expect(minsumJson(['recheck', file])).toMatchObject({ status: 0, json: { valid: true, claim: '-x <= -log(1 + x)' } });
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, text.replace('<=', '<'));
  expect(minsumJson(['recheck', file])).toMatchObject({ status: 1, json: { valid: false } });
  writeFileSync(file, text.slice(0, -20));
  expect(minsum(['recheck', file])).toMatchObject({ status: 2, stderr: expect.stringContaining('cut short') });
  expect(minsum(['recheck', '-'], { input: '[\n\u001b[2J' }).stderr).toMatch(/^\P{Cc}*\\u\{1b\}\P{Cc}*\n$/u);
});

it('prove exits 1 with a witness, and 3 with what is open', () => {
  expect(minsumJson(['prove', 'k^2 < 2^k', '--for-int', 'k=4..9'])).toMatchObject({
    status: 1,
    json: { witness: { k: '4' } },
  });
  expect(minsum(['prove', 'x^2 > x - 0.2501', '--for', 'x=0..9', '--budget', '1'])).toMatchObject({ status: 3 });
});

it.each([
  [['eval', '1/0'], 'division by zero'],
  [['eval', '1', '--digits', '1000000000'], 'from 1 to 10000'],
  [['eval', '1', '--digts', '5'], 'did you mean "--digits"'],
  [['eval', '1', '+', '2'], 'quotes'],
  [['tail', '--k', '1', '1.5'], 'between 0 and 1'],
  [['ratio', '--beta', '0.9'], 'above 1'],
  [['verify', 'theorem5'], 'did you mean "theorem-5"'],
  [['prove', '1 <= 2', '--certificate', join('no', 'such', 'folder')], 'cannot write'],
])('%j gets exit 2 and its cause', (args, message) => {
  expect(minsum(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('no claim is taken for a flag', { tags: 'long' }, () => {
  expect(minsum(['prove', '-V >= 1', '--for', 'V=0..1']).status).toBe(1);
  expect(minsum(['prove', '--for', 'h=0..1', '-h <= 0']).stdout).toMatch(/^proved/);
  expect(minsum(['eval', '--pi']).stdout).toMatch(/^3.14/);
  for (const args of [
    ['eval', '-V'],
    ['ratio', '--tail', '-V*g'],
  ])
    expect(minsum(args).stderr).toContain('unknown name "V"');
  for (const args of [['-V'], ['search', 'c', '--version']]) expect(minsum(args).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(minsum(['prove', '-h']).stdout).toMatch(/^Usage/);
});
