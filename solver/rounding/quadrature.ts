export interface Rule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

const rules: Rule[] = [];

function gaussLegendre(count: number): Rule {
  const [nodes, weights]: number[][] = [[], []];
  for (let i = 0; i < count; i++) {
    let [root, slope] = [Math.cos((Math.PI * (i + 0.75)) / (count + 0.5)), 0];
    // Newton's method on the Legendre polynomial. The start is good to two digits, and each step doubles them.
    for (let step = 0; step < 7; step++) {
      let [previous, value] = [1, root];
      for (let j = 2; j <= count; j++)
        [previous, value] = [value, ((2 * j - 1) * root * value - (j - 1) * previous) / j];
      slope = (count * (root * value - previous)) / (root * root - 1);
      root -= value / slope;
    }
    nodes.push((1 - root) / 2);
    weights.push(1 / ((1 - root * root) * slope * slope));
  }
  return { nodes, weights };
}

/**
 * A Gauss rule on [0, 1] that is exact to double precision for a polynomial of this degree whose j-th derivative is at
 * most growth^j. With Q nodes the error is 0 below degree 2Q, and otherwise under 2 (growth/4)^2Q / (2Q)!.
 */
export function ruleFor(degree: number, growth: number): Rule {
  let count = 1;
  for (let error = growth ** 2 / 16; 2 * count <= degree && error > 1e-17; count++) {
    error *= growth ** 2 / 16 / ((2 * count + 1) * (2 * count + 2));
  }
  return (rules[count] ??= gaussLegendre(count));
}
