// The reports of PIT, the mutation tester for Java.
import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { errorAt } from '../../messages.js';
import { walkXml } from '../../syntax/xml.js';
import { filledLines } from '../../text.js';
import { Mutants } from './mutants.js';

/** File, class, mutator, method, line, status and the killing test, whose commas older versions do not quote. */
export const pitRow =
  /^([^,]*),[^,]*,[^,]*,[^,]*,(\d+),(KILLED|SURVIVED|NO_COVERAGE|TIMED_OUT|NON_VIABLE|MEMORY_ERROR|RUN_ERROR|NOT_STARTED|STARTED|EQUIVALENT),(.*)$/;

/** PIT joins names with a bar, which the parameters of a test may hold as well, inside brackets. */
function testsIn(list = ''): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const piece of list.split('|')) {
    names.push(depth > 0 ? `${names.pop()}|${piece}` : piece);
    depth = Math.max(0, depth + piece.split('[').length - piece.split(']').length);
  }
  return (depth === 0 ? names : list.split('|')).map((name) => name.trim()).filter(Boolean);
}

/** Returns whether the report lists every killer. */
function readXml(text: string, build: InstanceBuilder, mutants: Mutants): boolean {
  let fields = new Map<string, string>();
  let whole = false;
  walkXml(text, ({ name, parent, text: content, line }) => {
    if (!parent && name !== 'mutations') throw new InputError('a PIT report has the root element <mutations>');
    if (parent?.name === 'mutation') fields.set(name, content.trim());
    if (name !== 'mutation') return;
    whole ||= fields.has('killingTests');
    const first = fields.get('killingTest');
    const killers = first && first !== 'none' ? [first] : testsIn(fields.get('killingTests'));
    mutants.add(`${fields.get('sourceFile') ?? 'line'}:${fields.get('lineNumber') ?? '?'}`, killers, line);
    for (const test of ['succeedingTests', 'coveringTests'].flatMap((list) => testsIn(fields.get(list))))
      build.vertex(test, line);
    fields = new Map();
  });
  return whole;
}

function readCsv(text: string, mutants: Mutants): void {
  for (const [line, content] of filledLines(text)) {
    const [, file, number, , cell] = pitRow.exec(content) ?? [];
    if (cell === undefined)
      throw errorAt(line, 'a row of a PIT report is "file,class,mutator,method,line,status,test"');
    const test = cell.replace(/^"(.*)"$/, '$1');
    mutants.add(`${file}:${number}`, test === 'none' || test === '' ? [] : [test], line);
  }
}

export function readPit(text: string, build: InstanceBuilder): void {
  const mutants = new Mutants(build);
  const isXml = /^\s*</.test(text);
  if (!isXml) readCsv(text, mutants);
  const whole = isXml && readXml(text, build, mutants);
  mutants.finish(whole, 'run PIT with fullMutationMatrix=true and outputFormats=XML');
}
