import type { Solution } from '../instance/solution.js';

/** The LP's value and the mean are floats, good to about 13 digits. An inequality that fails by more than this is broken. */
const tolerance = 1e-9;

function atMost(a: number, b: number): boolean {
  return a <= b * (1 + tolerance);
}

/** Drops the noise in the last digits, and does not let it put a figure on the wrong side of the cost. */
function tidy(figure: number, cost: number): number {
  return atMost(figure, cost) && atMost(cost, figure) ? cost : Number(figure.toPrecision(12));
}

function approximationNotice(
  ratio: number,
  { times, ending }: NonNullable<NonNullable<Solution['rounding']>['grid']>,
): string {
  const distance =
    ratio > 1 ? `${Math.ceil(1e4 * (ratio - 1)) / 100}% above lowerBound at most` : 'not above lowerBound';
  const stalled = ending === 'budget' ? '; the method came no closer within its budget' : '';
  return `the LP was solved approximately, on a grid of ${times} times: lpValue is the cost of a feasible schedule, ${distance}${stalled}`;
}

/** Checks cost ≤ expectedCost ≤ guarantee × lpValue on a rounding, as far as each applies, and says where one does not. */
export function withGuaranteeChecked(solution: Solution): Solution {
  const { cost, lowerBound, lpValue = NaN, expectedCost, guarantee, rounding, p } = solution;
  if (rounding?.choice === 'derandomised' && !atMost(cost, expectedCost ?? NaN)) {
    throw new Error(`the derandomised order costs ${cost}, which is above the mean, ${expectedCost}`);
  }
  const notices = [...solution.notices];
  const under = p === 1 ? '' : ` under p = ${p}`;
  if (rounding?.grid) notices.push(approximationNotice(lpValue / lowerBound, rounding.grid));
  const promised = (guarantee ?? Infinity) * lpValue;
  if (guarantee !== undefined && expectedCost !== undefined && !atMost(expectedCost, promised)) {
    const missed = `the mean ${expectedCost} is above ${guarantee} × ${lpValue}`;
    if (p === 1) throw new Error(`${rounding?.theorem} is missed: ${missed}`);
    notices.push(`${missed}; under p = ${p} no proof rules that out`);
  }
  // Under an ℓ_p norm no theorem stands behind the ratio, so it is held against the certified bound.
  const isTarget = p > 1 && guarantee !== undefined;
  const isMet = cost * (1 + tolerance) <= (guarantee ?? Infinity) * lowerBound;
  if (isTarget && !isMet) {
    notices.push(
      `this order is not shown to be within ${guarantee} times the optimum; that of --method greedy always is`,
    );
  }
  if (guarantee === undefined) {
    notices.push(`there is no guarantee: no theorem covers the kernel ${rounding?.kernel} on this instance${under}`);
  }
  if (expectedCost === undefined) {
    const instead = (rounding?.draws ?? 0) > 1 ? `; the order is the best of ${rounding?.draws} draws` : '';
    notices.push(`the exact mean would take too long${under}, so expectedCost is left out${instead}`);
  }
  if (!isTarget && rounding?.choice === 'best-of-draws' && cost > promised) {
    notices.push(`no draw came within ${guarantee} times the LP's value, which the mean should; try another seed`);
  }
  if (!rounding?.grid && lpValue > lowerBound * (1 + 1e-6)) {
    notices.push(
      'the weights and powers span too many digits for the LP solver: lpValue is the cost of a feasible schedule, ' +
        'and the optimum of the LP may be lower',
    );
  }
  const figures = {
    lpValue: tidy(lpValue, cost),
    ...(expectedCost !== undefined && { expectedCost: tidy(expectedCost, cost) }),
  };
  const theorem = isMet ? 'checked on this order' : 'not met by this order';
  return { ...solution, ...figures, ...(isTarget && rounding && { rounding: { ...rounding, theorem } }), notices };
}
