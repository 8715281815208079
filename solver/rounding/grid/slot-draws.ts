// Algorithm 1 on a schedule that is given at a few times. Each α-point is found by bisection, and z is never written out.
import { floats } from '../../../bounds/algebras/numbers.js';
import { InputError } from '../../../bounds/errors.js';
import type { Random } from '../../generate/seeded-random.js';
import { type Kernel, mostSlotsFor, tooLightError } from '../kernels/kernel.js';
import type { Draws, Rounded } from '../process.js';
import { breakTies } from '../slots/draw.js';
import { type Placements, Rates, type Response } from './rates.js';

/** A kernel that is not separable has to be asked for every entry, which takes time quadratic in the vertices. */
const mostVerticesByEntries = 5000;

/** Throws an InputError if the kernel cannot be applied to so many vertices. */
export function checkKernelSize({ name, separable }: Kernel, vertices: number): void {
  if (separable || vertices <= mostVerticesByEntries) return;
  throw new InputError(
    `the kernel ${name} is not marked separable, so it takes at most ${mostVerticesByEntries} vertices, not ${vertices}`,
  );
}

function responseByEntries(kernel: Kernel, times: readonly number[], last: number): Response {
  const table = times.slice(1).map((end, j) => {
    const sums = new Float64Array(last + 1);
    for (let slot = times[j] + 1; slot <= last; slot++) {
      let sum = sums[slot - 1];
      for (let from = times[j] + 1; from <= slot && from <= end; from++) sum += kernel.entry(floats, slot, from);
      sums[slot] = sum;
    }
    return sums;
  });
  return (j, slot) => table[j][slot];
}

/** K(slot, from) = K(slot, 1) · share(from). The sums of K(slot, 1) run backwards, as forwards they may lose all digits. */
function separableResponse(kernel: Kernel, times: readonly number[], last: number): Response {
  const later = new Float64Array(last + 1);
  for (let slot = last; slot > 0; slot--) later[slot - 1] = later[slot] + kernel.entry(floats, slot, 1);
  const within = new Float64Array(times[times.length - 1] + 1);
  const shares = times.slice(1).map((end, j) => {
    let [share, sum] = [0, 0];
    for (let slot = times[j] + 1; slot <= end; slot++) {
      const first = kernel.entry(floats, slot, 1);
      share += kernel.entry(floats, slot, slot) / first;
      within[slot] = sum += first * share;
    }
    return share;
  });
  return (j, slot) => {
    const end = times[j + 1];
    if (slot > end) return within[end] + shares[j] * (later[end] - later[slot]);
    return slot > times[j] ? within[slot] : 0;
  };
}

/** Random roundings with a kernel on slots. */
export class SlotDraws implements Draws {
  readonly drawWork: number;
  private readonly rates: Rates;
  private response: Response = () => 0;
  /** By this slot every vertex has mass 1. */
  private last: number;

  constructor(kernel: Kernel, placements: Placements) {
    const rates = (this.rates = new Rates(placements));
    const mostSlots = mostSlotsFor(rates.vertexCount);
    const isShort = (_: unknown, v: number): boolean => !(rates.massBy(v, this.last, this.response) >= 1);
    for (this.last = rates.vertexCount + 1; Array.from({ length: rates.vertexCount }).some(isShort);) {
      if ((this.last *= 2) > mostSlots) throw tooLightError(kernel, mostSlots);
      this.response = (kernel.separable ? separableResponse : responseByEntries)(kernel, placements.times, this.last);
    }
    this.drawWork = 2 * (rates.size + rates.vertexCount) * (32 - Math.clz32(this.last));
  }

  /** The first slot by which z_v passes α. */
  alphaPoint(v: number, alpha: number): number {
    let [before, slot] = [this.rates.firstTime(v), this.last];
    while (slot - before > 1) {
      const middle = (before + slot) >>> 1;
      if (this.rates.massBy(v, middle, this.response) > alpha) slot = middle;
      else before = middle;
    }
    return slot;
  }

  draw(random: Random): Rounded {
    const tau = Array.from({ length: this.rates.vertexCount }, (_, v) => this.alphaPoint(v, random()));
    return { tau, sigma: breakTies(tau, random) };
  }
}
