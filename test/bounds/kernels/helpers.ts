import fc from 'fast-check';

export const fourPieces = { knots: [0, 0.4, 0.7, 1.1], slopes: [3.78, 1.83, 0.89, 2.03] };

/** Kernels with sharp bends in both directions, and knots both close and far apart. */
export const shapes = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(1, 5, 20, 40, 150), fc.constantFrom(0.02, 0.5, 1, 2.5, 4, 12)), { maxLength: 4 }),
    fc.constantFrom(1.2, 2, 5),
  )
  .map(([pieces, last]) => {
    let hundredths = 0;
    return {
      knots: [0, ...pieces.map(([gap]) => (hundredths += gap) / 100)],
      slopes: [...pieces.map(([, slope]) => slope), last],
    };
  });

export function height({ knots, slopes }, x) {
  return slopes.reduce((sum, slope, i) => sum + slope * Math.max(0, Math.min(x, knots[i + 1] ?? x) - knots[i]), 0);
}

export function loadOf({ knots, slopes }) {
  return slopes.reduce(
    (sum, slope, i) => sum + slope * (Math.exp(-knots[i]) - Math.exp(-(knots[i + 1] ?? Infinity))),
    0,
  );
}

export const theorem5 = (gamma) => Math.exp((1 - Math.LN2) * Math.exp(1 - gamma) - gamma);

/** The ratio of masses [[mass, logTime], …] straight from its definition, by the midpoint rule. Good to about 10⁻⁶. */
export function ratioByQuadrature(shape, tail, masses) {
  const gamma = (x) => masses.reduce((sum, [mass, at]) => sum + mass * height(shape, x - at), 0);
  let [low, high] = [0, 500];
  while (high - low > 1e-13) {
    if (gamma((low + high) / 2) < 1) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  let waiting = Math.exp(low);
  for (let x = low, step = 1e-4; x < low + 150; x += step, step = Math.min(4e-3, step * 1.001)) {
    waiting += step * tail(gamma(x + step / 2)) * Math.exp(x + step / 2);
  }
  return (loadOf(shape) * waiting) / masses.reduce((sum, [mass, at]) => sum + mass * Math.exp(at), 0);
}

/** The ratio of the case whose early point has the age a, and whose late one has the age b. */
export function ratioOfAges(shape, tail, a, b) {
  const s = (1 - height(shape, b)) / (height(shape, a) - height(shape, b));
  return ratioByQuadrature(shape, tail, [
    [s, 0],
    [1 - s, a - b],
  ]);
}

/** The early point alone keeps γ near 1 for long, and P(1) = 1, so the wait grows in step with the late point's delay. */
export function worseWhenLater() {
  const shape = { knots: [0, 0.1, 5], slopes: [100, 0.001, 3] };
  const tail = (gamma) => (gamma < 2 ? 1 - 0.99 * (gamma - 1) : 0.01 * Math.exp(2 - gamma));
  const [atZero, later] = [0, -3].map((b) => ratioOfAges(shape, tail, 0.1, b));
  return {
    shape,
    corners: [
      [1, 1],
      [2, 0.01],
    ],
    age: 0.1,
    ratios: { atZero, later },
  };
}
