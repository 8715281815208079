/** Consecutive budgets that share one y and one set of prices. */
export interface Block {
  /** The budgets from `from` to `to` − 1. */
  readonly from: number;
  readonly to: number;
  /** The budget that stands for them all: their mean, by what each slot costs. */
  readonly time: number;
  /** What a unit of weight pays for being uncovered at all of them. */
  readonly price: number;
}

/** No block is longer than its first budget. */
const widest = 1;

/**
 * Blocks that grow geometrically, from budget 1 to half as far again as a known schedule needs, and at most to the last price.
 * A block of relative width δ misses about δ²/4 of the cost near it. So δ is `spacing` where that schedule pays most,
 * and doubles for each factor 8 by which it pays less.
 */
export function blocksFor(uncovered: Float64Array, prices: Float64Array, spacing: number): Block[] {
  const paid = [0];
  uncovered.forEach((weight, t) => paid.push(paid[t] + weight * prices[t]));
  const paidBy = (t: number): number => paid[Math.min(t, uncovered.length)];
  const last = Math.min(prices.length, Math.ceil(1.5 * uncovered.findLastIndex((weight) => weight > 0)) + 2);
  const blocks: Block[] = [];
  for (let from = 1; from < last;) {
    const share = (paidBy(from + (from >> 1) + 1) - paidBy(from >> 2)) / paidBy(Infinity);
    let width = spacing;
    while (width < widest && share * width * width * width < spacing * spacing * spacing) width *= 1.1;
    const to = Math.min(last, from + Math.max(1, Math.round(from * Math.min(widest, width))));
    let [price, moment] = [0, 0];
    for (let t = from; t < to; t++) [price, moment] = [price + prices[t], moment + prices[t] * (t - from)];
    blocks.push({ from, to, price, time: from + (price > 0 ? Math.round(moment / price) : 0) });
    from = to;
  }
  return blocks;
}
