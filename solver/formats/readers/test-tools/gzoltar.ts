import type { InstanceBuilder } from '../../builder.js';
import { errorAt } from '../../messages.js';
import { filledLines } from '../../text.js';

/** GZoltar's matrix.txt: a row for each test, a 0 or 1 for each component, and then + for a pass or − for a failure. */
export function readGzoltar(text: string, build: InstanceBuilder): void {
  build.wording = { vertex: 'test', edge: 'executed component', from: 'the rows' };
  build.notices.add(
    'the tests and components are numbered in the order of tests.csv and spectra.csv; + and - were not used',
  );
  const names: string[] = [];
  for (const [line, content] of filledLines(text)) {
    const cells = content.split(/\s+/);
    if (!/^[+-]$/.test(cells.pop() ?? '') || cells.some((cell) => cell !== '0' && cell !== '1')) {
      throw errorAt(line, 'a row of a GZoltar matrix holds 0s and 1s, and then + or -');
    }
    const test = build.vertex(String(build.vertexCount + 1), line);
    if (test > 0 && cells.length !== names.length) {
      throw errorAt(line, `the row has ${cells.length} components, but the first has ${names.length}`);
    }
    cells.forEach((cell, i) => {
      if (cell === '1' || test === 0)
        build.join((names[i] ??= `component ${i + 1}`), cell === '1' ? test : undefined, line);
    });
  }
}
