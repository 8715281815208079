/** The certificate does not prove its claim. */
export class Rejection extends Error {}

export function demand(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Rejection(failure);
}
