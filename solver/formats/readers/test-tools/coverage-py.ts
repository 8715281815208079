import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { quoted } from '../../messages.js';
import { type JsonObject, labelsIn, objectAt } from '../../syntax/json.js';

/** The JSON report of coverage.py. A context is a test, and the empty one stands for code that ran outside any. */
export function readCoveragePy(document: JsonObject, build: InstanceBuilder): void {
  build.wording = { vertex: 'test', edge: 'executed line' };
  for (const [file, entry] of Object.entries(objectAt(document.files, 'files'))) {
    const at = `files[${quoted(file)}]`;
    for (const [line, contexts] of Object.entries(objectAt(objectAt(entry, at).contexts ?? {}, `${at}.contexts`))) {
      const place = `${at}.contexts[${quoted(line)}]`;
      // pytest-cov records the three phases of a test apart.
      const tests = new Set(labelsIn(contexts, place).map((context) => context.replace(/\|(setup|run|teardown)$/, '')));
      tests.delete('');
      if (tests.size === 0) build.notices.tally('a line that ran outside every test was dropped', place);
      else
        build.edge(
          [...tests].map((test) => build.vertex(test, place)),
          place,
          1,
          `${file}:${line}`,
        );
    }
  }
  if (build.vertexCount === 0) {
    throw new InputError(
      'the report names no tests; run "pytest --cov --cov-context=test", and then "coverage json --show-contexts"',
    );
  }
}
