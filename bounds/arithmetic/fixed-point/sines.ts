// The sine, from a table of the multiples of 1/256 and two short series.
import { big } from '../integers.js';
import { type Constant, fixedPi, waveOfStep } from './constants.js';
import { type Format, mostTablePlaces } from './format.js';
import { Series, factorial } from './series.js';

/** 256·π/4 is below this. */
const reach = 204;

/** The cosine and the sine of each step, which all tables share. */
const constants: Constant[][] = [];

/** The sine at the places of one format. */
export class Sines {
  /** `at` errs by less than this many units. */
  readonly error: bigint;
  private readonly format: Format;
  /** π/2, with 32 more places. */
  private readonly rightAngle: bigint;
  /** cos δ − 1 and sin δ/δ − 1, as series in δ². */
  private readonly series: Series[];
  private readonly steps = new Array<bigint[] | undefined>(2 * reach).fill(undefined);

  constructor(format: Format) {
    this.format = format;
    this.rightAngle = fixedPi(format.places + 31);
    this.series = [0, 1].map(
      (odd) => new Series(format.places, 17, (j) => factorial(2 * j + odd) * (j % 2 ? -1n : 1n)),
    );
    // The reduction and the table's entry add 2 units each, and the shifts under 4. What δ multiplies adds under 2.
    this.error = big(this.series[0].error + 10);
  }

  private step(j: number): bigint[] {
    constants[j + reach] ??= [waveOfStep(j, 0), waveOfStep(j, 1)];
    return [
      ...constants[j + reach].map((constant) => constant(this.format.places)),
      big(j) << big(this.format.places - 8),
    ];
  }

  /** sin(x + quarters·π/2), for |x| < 2^29. */
  at(x: bigint, quarters: number): bigint {
    const { rough, point } = this.format;
    const k = Math.round(rough(x) / (Math.PI / 2)) | 0;
    const rest = x - ((big(k) * this.rightAngle) >> 32n);
    const j = Math.round(256 * rough(rest)) | 0;
    const step = (this.steps[j + reach] ??= this.step(j));
    const delta = rest - step[2];
    const square = (delta * delta) >> point;
    const fall = this.series[0].at(square);
    const rise = delta + ((delta * this.series[1].at(square)) >> point);
    const quadrant = (k + quarters) & 3;
    const value =
      quadrant & 1
        ? step[0] + ((step[0] * fall - step[1] * rise) >> point)
        : step[1] + ((step[1] * fall + step[0] * rise) >> point);
    return quadrant < 2 ? value : -value;
  }
}

const tables = new WeakMap<Format, Sines>();

/** Undefined if the format has too many places for a table. */
export function sinesIn(format: Format): Sines | undefined {
  if (format.places <= mostTablePlaces && !tables.has(format)) tables.set(format, new Sines(format));
  return tables.get(format);
}
