import fc from 'fast-check';

/** An instance on vertices 0…n−1 from [members, requirement?, weight?] rows. */
export function instanceOf(n, rows) {
  return {
    labels: Array.from({ length: n }, (_, v) => `v${v}`),
    edges: rows.map(([members, requirement = 1, weight = 1]) => ({ members, requirement, weight })),
  };
}

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const sum = (values) => [...values].reduce((a, b) => a + b, 0);

export function smallInstances({ vertices = 6, edges = 7, k = vertices, weights = [1, 1, 2, 3, 7] } = {}) {
  return fc.integer({ min: 1, max: vertices }).chain((n) => {
    const edge = fc
      .tuple(fc.shuffledSubarray(range(n), { minLength: 1 }), fc.nat(1000), fc.constantFrom(...weights))
      .map(([members, pick, weight]) => [members, 1 + (pick % Math.min(k, members.length)), weight]);
    return fc.array(edge, { maxLength: edges }).map((rows) => instanceOf(n, rows));
  });
}

export function permutations(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

export function naiveCoverTime({ members, requirement }, order) {
  return members.map((v) => order.indexOf(v) + 1).sort((a, b) => a - b)[requirement - 1];
}

export function naiveCost(instance, order, p = 1) {
  return sum(instance.edges.map((edge) => edge.weight * naiveCoverTime(edge, order) ** p)) ** (1 / p);
}

export function bruteOptimum(instance, p = 1) {
  return Math.min(...permutations(range(instance.labels.length)).map((order) => naiveCost(instance, order, p)));
}

/** Feasible schedules that no LP chose: random mixtures of orders, in sixteenths. */
export function schedulesFor(n) {
  const part = fc.tuple(fc.shuffledSubarray(range(n), { minLength: n }), fc.integer({ min: 1, max: 5 }));
  return fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => {
    const x = range(n).map(() => range(n).map(() => 0));
    const spare = 16 - sum(parts.map(([, share]) => share));
    parts.forEach(([order, share], i) => order.forEach((v, t) => (x[v][t] += (share + (i === 0 ? spare : 0)) / 16)));
    return x;
  });
}

export function scheduledInstances(options) {
  return smallInstances(options).chain((instance) =>
    fc.tuple(fc.constant(instance), schedulesFor(instance.labels.length)),
  );
}
