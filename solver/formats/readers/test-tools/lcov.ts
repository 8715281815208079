import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { errorAt, quoted } from '../../messages.js';
import { filledLines } from '../../text.js';

/** An lcov tracefile. "TN:" names the test of the sections that follow, and "DA:line,count" is a line of source. */
export function readLcov(text: string, build: InstanceBuilder): void {
  build.wording = { vertex: 'test', edge: 'executed line' };
  let test: number | undefined;
  let source: { file: string; line: number } | undefined;
  for (const [line, content] of filledLines(text)) {
    const [, key, value] = /^([A-Z]+):(.*)$/.exec(content) ?? [];
    if (content === 'end_of_record') source = undefined;
    else if (key === 'TN') test = value.trim() === '' ? undefined : build.vertex(value.trim(), line);
    else if (key === 'SF' || key === 'KF') {
      source = { file: value.trim(), line };
      if (test === undefined) build.notices.tally('a section with no test name was not used', line);
    } else if (key === 'DA') {
      const [, number, count] = /^(\d+),(-?[\d.e+]+)(,|$)/.exec(value) ?? [];
      if (!source || !count) throw errorAt(line, 'expected "DA:line,count" between "SF:file" and "end_of_record"');
      if (test !== undefined) build.join(`${source.file}:${number}`, Number(count) > 0 ? test : undefined, line);
    } else if (!key && !content.startsWith('#')) throw errorAt(line, `${quoted(content)} is no line of a tracefile`);
  }
  if (source) throw errorAt(source.line, 'the section has no "end_of_record"; the file may be cut');
  if (build.vertexCount === 0) {
    throw new InputError(
      'the tracefile names no tests; capture each test with "lcov --test-name NAME", and join the files',
    );
  }
}
