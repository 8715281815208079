// exp and log from one table of ln(1 + j/256^level). Each level takes eight bits off the argument for one subtraction and
// one short product, and a few terms of a series do the rest. Doubles only choose the entries: any choice is exact.
import { big, powerOfTwo } from '../integers.js';
import { type Constant, logOfRatio } from './constants.js';
import { Series, factorial } from './series.js';

/** exp and log at a fixed number of places, on the ranges that are left when powers of two are taken out. */
export interface Reduced {
  /** Both functions err by less than this many units. */
  readonly error: number;
  /** For |r| ≤ 0.35. */
  exp(r: bigint): bigint;
  /** For 0.705 ≤ f ≤ 1.42. */
  log(f: bigint): bigint;
}

/** A double has the bits to choose this many entries. Then it is read afresh from what is left. */
const levelsAtOnce = 6;
/** |j| stays below this, so a level takes twice as many slots. */
const reach = 256;

const digitOf = (slot: number): number => (slot % (2 * reach)) - reach;

/** The logarithms by slot, which all tables share. */
const constants = new Map<number, Constant>();

/** Turns a number below 2^500 into a double, which is good to 53 bits or to 2^−500. */
export function roughReader(places: number): (x: bigint) => number {
  const dropped = big(Math.max(0, places - 512));
  const unit = 1 / Number(powerOfTwo(places) >> dropped);
  return (x) => Number(places > 512 ? x >> dropped : x) * unit;
}

/** For 60 places or more. Entries are made when first needed. */
export class Tables implements Reduced {
  readonly error: number;
  private readonly places: number;
  private readonly levels: number;
  /** For each level and j: 256^level + j, then ln(1 + j/256^level) to within 2 units, and that as a double. */
  private readonly factors: bigint[];
  private readonly logs: bigint[];
  private readonly roughLogs: Float64Array;
  private readonly one: bigint;
  /** The product of all the levels' 256^level is 2 to this power. */
  private readonly productPlaces: bigint;
  private readonly expSeries: Series;
  private readonly logSeries: Series;
  private readonly rough: (x: bigint) => number;

  constructor(places: number) {
    const levels = Math.round(0.43 * Math.sqrt(places));
    [this.places, this.levels, this.one] = [places, levels, powerOfTwo(places)];
    this.roughLogs = new Float64Array(2 * reach * levels).fill(Infinity);
    [this.factors, this.logs] = [0, 1].map(() => new Array<bigint>(this.roughLogs.length).fill(0n));
    this.productPlaces = big(4 * levels * (levels + 1));
    this.expSeries = new Series(places, 8 * levels, factorial);
    this.logSeries = new Series(places, 8 * levels, (j) => BigInt(j % 2 ? j : -j));
    this.rough = roughReader(places);
    // A level adds under 3 units, from its entry and a shift. exp scales that and the series' error by under 1.5.
    this.error = Math.ceil(1.5 * (3 * levels + this.logSeries.error)) + 1;
  }

  /** Where the entry is whose j is nearest to `scaled`. */
  private slot(level: number, scaled: number): number {
    if (!(Math.abs(scaled) < reach - 1)) throw new RangeError('an argument is outside the tables');
    const slot = ((scaled + (reach + 0.5)) | 0) + 2 * reach * (level - 1);
    if (this.roughLogs[slot] === Infinity) this.fill(level, slot);
    return slot;
  }

  private fill(level: number, slot: number): void {
    const base = powerOfTwo(8 * level);
    const factor = (this.factors[slot] = base + big(digitOf(slot)));
    if (!constants.has(slot)) constants.set(slot, logOfRatio(factor, base));
    this.logs[slot] = (constants.get(slot) as Constant)(this.places);
    this.roughLogs[slot] = this.rough(this.logs[slot]);
  }

  /** e^r = Π factors · e^(r − Σ their logarithms) */
  exp(r: bigint): bigint {
    const { factors, logs, roughLogs, levels } = this;
    let rough = this.rough(r);
    let slot = this.slot(
      1,
      256 * rough * (1 + rough * (1 / 2 + rough * (1 / 6 + rough * (1 / 24 + rough * (1 / 120))))),
    );
    let product = factors[slot];
    r -= logs[slot];
    for (let level = 2, scale = 65536; level <= levels; level++, scale *= 256) {
      rough = level % levelsAtOnce === 1 ? this.rough(r) : rough - roughLogs[slot];
      slot = this.slot(level, rough * scale);
      product *= factors[slot];
      r -= logs[slot];
    }
    return ((this.expSeries.at(r) + this.one) * product) >> this.productPlaces;
  }

  /** ln f = ln(f·Π factors) − Σ their logarithms */
  log(f: bigint): bigint {
    const { factors, logs, levels } = this;
    let sum = 0n;
    let rough = 1 / this.rough(f) - 1;
    for (let level = 1, scale = 256, shift = 0; ; level++, scale *= 256) {
      const slot = this.slot(level, rough * scale);
      f *= factors[slot];
      sum = level === 1 ? logs[slot] : sum + logs[slot];
      shift += 8 * level;
      rough = (rough * scale - digitOf(slot)) / (scale + digitOf(slot));
      if (level < levels && level % levelsAtOnce !== 0) continue;
      f >>= big(shift);
      shift = 0;
      if (level === levels) return this.logSeries.at(f - this.one) - sum;
      rough = this.rough(this.one - f);
      rough /= 1 - rough;
    }
  }
}
