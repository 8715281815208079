import type { InstanceBuilder } from '../../builder.js';
import { errorAt, quoted } from '../../messages.js';
import { isObject, type JsonObject, labelOf, labelsIn, objectAt, objectsIn } from '../../syntax/json.js';
import { Mutants } from './mutants.js';

/** Each test's label by its id. Tests that share a name are told apart by their files, or else by their ids. */
function testLabels(testFiles: JsonObject): Map<string, string> {
  const tests = Object.entries(testFiles).flatMap(([file, entry]) => {
    const at = `testFiles[${quoted(file)}]`;
    return [...objectsIn(objectAt(entry, at).tests, `${at}.tests`)].map(([test, place]) => {
      const [id, name] = ['id', 'name'].map((field) => labelOf(test[field], () => `${place}.${field}`));
      return { id, labels: [name, `${file}: ${name}`, `${file}: ${name} #${id}`] };
    });
  });
  const uses = new Map<string, number>();
  for (const label of tests.flatMap(({ labels }) => labels)) uses.set(label, (uses.get(label) ?? 0) + 1);
  return new Map(tests.map(({ id, labels }) => [id, labels.find((label) => uses.get(label) === 1) ?? labels[2]]));
}

/** The JSON report of Stryker, and of other tools that follow its schema. */
export function readStryker(document: JsonObject, build: InstanceBuilder): void {
  const mutants = new Mutants(build);
  const labels = testLabels(objectAt(document.testFiles ?? {}, 'testFiles'));
  for (const label of labels.values()) build.vertex(label, 'testFiles');
  let several = false;
  for (const [file, entry] of Object.entries(objectAt(document.files, 'files'))) {
    const at = `files[${quoted(file)}]`;
    for (const [mutant, place] of objectsIn(objectAt(entry, at).mutants, `${at}.mutants`)) {
      const [killers, covering] = ['killedBy', 'coveredBy'].map((field) =>
        labelsIn(mutant[field], `${place}.${field}`).map((id) => {
          if (labels.size > 0 && !labels.has(id))
            throw errorAt(`${place}.${field}`, `no test has the id ${quoted(id)}`);
          return labels.get(id) ?? id;
        }),
      );
      for (const test of covering) build.vertex(test, place);
      mutants.add(
        `${file} #${labelOf(mutant.id, () => `${place}.id`)}`,
        mutant.status === 'Killed' ? killers : [],
        place,
      );
      several ||= killers.length > 1;
    }
  }
  const unbailed = isObject(document.config) ? document.config.disableBail : undefined;
  mutants.finish(Boolean(unbailed ?? several), 'run Stryker with --disableBail (Stryker.NET: --disable-bail)');
}
