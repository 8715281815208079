// Zod gathers every fault of a list, and a long list of them fills the heap. These stop at the first.
import * as z from 'zod';

function untilFault<T>(schema: z.ZodType<T>, entries: Iterable<[PropertyKey, unknown]>, context: z.RefinementCtx): T[] {
  const values: T[] = [];
  for (const [key, value] of entries) {
    const { data, error } = schema.safeParse(value);
    if (error) {
      const [{ path, message }] = error.issues;
      context.addIssue({ code: 'custom', path: [key, ...path], message });
      return z.NEVER;
    }
    values.push(data);
  }
  return values;
}

export function listOf<T>(item: z.ZodType<T>, least = 0, most = Infinity): z.ZodType<T[]> {
  const list = z.array(z.unknown()).min(least).max(most);
  return list.transform((items, context) => untilFault(item, items.entries(), context));
}

export function recordOf<T>(value: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z.record(z.string(), z.unknown()).transform((record, context) => {
    const values = untilFault(value, Object.entries(record), context);
    return Object.fromEntries(Object.keys(record).map((key, i) => [key, values[i]]));
  });
}
