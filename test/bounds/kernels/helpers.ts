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
  const { knots, slopes } = shape;
  const load = slopes.reduce(
    (sum, slope, i) => sum + slope * (Math.exp(-knots[i]) - Math.exp(-(knots[i + 1] ?? Infinity))),
    0,
  );
  return (load * waiting) / masses.reduce((sum, [mass, at]) => sum + mass * Math.exp(at), 0);
}
