import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { shape } from '../../checks/statements/shared/better-kernel/chosen-kernel.js';
import { saveKernelCertificate } from '../../cli/kernels.js';
import { minsum, minsumJson, scratchFolder } from './minsum.js';

const onePiece = '{"knots": [0], "slopes": [2.045]}';

test('a kernel that was searched for can be saved, certified again and rounded with', { tags: 'long' }, () => {
  const folder = scratchFolder();
  const [file, proof] = ['kernel.json', 'proof.json'].map((name) => join(folder, name));
  const { json, stderr } = minsumJson(['search', 'kernel', '--pieces', '2', '--out', file, '--certificate', proof]);
  expect(minsumJson(['recheck', proof]).json).toMatchObject({
    valid: true,
    claim: `kernelRatio(s, d, [${json.kernel.knots.join(', ')}], [${json.kernel.slopes.join(', ')}], envelope(g)) <= ${json.ratio.hi}`,
  });
  expect(stderr).toMatch(/2 pieces give about 4\.34/);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(json.kernel);
  const again = minsumJson(['ratio', '--kernel', '-', '--tail', 'envelope'], { input: JSON.stringify(json.kernel) });
  expect(again.json.ratio).toEqual(json.ratio);
  const solved = minsumJson(['solve', 'examples/triangle.json', '--method', 'round', '--kernel', file]);
  expect(solved.json.guarantee).toBeCloseTo(Number(json.ratio.hi), 3);
});

test('the text names the worst case and what is proved, within 80 columns', () => {
  const { status, stdout } = minsum(['ratio', '--kernel', '-', '--tail', 'ideal'], { input: onePiece });
  expect(status).toBe(0);
  expect(stdout).toMatch(/between 4\.508\d* and 4\.51/);
  expect(stdout).toMatch(/s = 1, d = 0/);
  expect(stdout.replaceAll(/\s+/g, ' ')).toMatch(/not an approximation ratio.*machine-proved.*not refereed/);
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('where no certificate is found, nothing is written, and the exit code is 3', async () => {
  const certificate = join(scratchFolder(), 'proof.json');
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    stderr.mockRestore();
    process.exitCode = undefined;
  });
  await saveKernelCertificate({ tail: 'weak', certificate }, JSON.parse(onePiece), '4');
  expect([process.exitCode, existsSync(certificate)]).toEqual([3, false]);
  expect(stderr).toHaveBeenLastCalledWith(expect.stringMatching(/no certificate was written: the bound 4 is under/));
});

test('bad kernels and clashing options get exit 2 and a cause', { tags: 'long' }, () => {
  const file = join(scratchFolder(), 'flat.json');
  writeFileSync(file, '{"knots": [0], "slopes": [1]}');
  const round = ['solve', 'examples/triangle.json', '--method', 'round', '--kernel'];
  for (const [args, message] of [
    [['ratio', '--kernel', file], /flat\.json: slopes\[0\].*diverges/],
    [['ratio', '--kernel', file, '--beta', '2'], /cannot be used with/],
    [['ratio', '--kernel', file, '--certificate', file], /it is the input file/],
    [['ratio', '--tail', 'envelope(g)'], /by its name alone/],
    [['ratio', '--certificate', file], /--certificate needs --kernel/],
    [['search', 'kernel', '--out', file, '--certificate', file], /both name/],
    [[...round, 'missing.json'], /cannot read missing\.json/],
    [[...round, 'cubik'], /did you mean "cubic"/],
    [['search', 'kernel', '--pieces', '0'], /from 1 to 16/],
  ]) {
    expect(minsum(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
});

test('the example is the kernel that verify checks', () => {
  expect(JSON.parse(readFileSync('examples/kernel.json', 'utf8'))).toMatchObject(shape);
});
