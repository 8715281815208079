// A failed case as a file. It holds the case itself, so it outlives any change to the generators.
import { z } from 'zod';
import { InputError } from '../../bounds/errors.js';
import { unknownName } from '../../bounds/names.js';
import { statements } from '../statements/list.js';
import { idSchema, type Run } from '../verify/run.js';
import { readStored, validated } from '../verify/stored.js';
import { version } from '../../bounds/version.js';
import { statementNamed } from '../verify/tasks.js';
import { versionOf } from './property.js';
import { judge, type Judgement } from './sample.js';

const caseFormat = 1;
const mostValues = 50_000;

const savedCase = z.object({
  format: z.literal(caseFormat),
  minsum: z.string(),
  statement: idSchema,
  property: idSchema,
  twin: z.boolean().optional(),
  seed: z.int(),
  index: z.int(),
  step: z.string(),
  input: z.unknown(),
});

export type SavedCase = z.infer<typeof savedCase>;

/** For each property of a run, its case that failed or else its case that stayed open. */
export function savedCases({ settings: { seed, twins }, results, support = [] }: Run): SavedCase[] {
  return [...results, ...support].flatMap(({ id: statement, tallies = [] }) =>
    tallies.flatMap(({ property, failure, open }) => {
      const found = failure ?? open;
      if (!found) return [];
      const { index, step, input } = found;
      const origin = { statement, property, ...(twins && { twin: true }), seed, index };
      return [{ format: caseFormat, minsum: version, ...origin, step, input }];
    }),
  );
}

export function readSavedCase(text: string): SavedCase {
  return readStored(text, 'a saved case', caseFormat, savedCase);
}

/** A property's schema gathers every fault that it finds, so a case far larger than any real one is refused unread. */
function checkSize(input: unknown): void {
  const values = [input];
  for (const value of values) {
    for (const part of typeof value === 'object' && value !== null ? Object.values(value) : []) {
      if (values.push(part) > mostValues)
        throw new InputError(`the case has more values than the limit of ${mostValues}`);
    }
  }
}

/** Checks a saved case again. One that its property is not about throws InputError at once. */
export function replay(saved: SavedCase, among = statements): Promise<Judgement> {
  const { properties = [] } = statementNamed(saved.statement, among);
  const property = properties.find(({ name }) => name === saved.property);
  const names = properties.map(({ name }) => name);
  if (!property) throw unknownName('property', saved.property, names);
  checkSize(saved.input);
  const { input } = validated(saved, `a case of ${saved.statement}`, z.object({ input: property.cases.schema }));
  return judge(versionOf(property, saved.twin), input);
}
