// Tries one goal at exact points: for a counterexample, and for the places where its sides touch.
import { type Box, type Point, centreOf } from '../../goals/box.js';
import type { Context, Inequality } from '../../goals/context.js';
import { type Sample, sampleAt, standing, violates } from '../../goals/sample.js';
import { type Meter, costOfOperation, operationsIn } from '../meter.js';

export type Failure =
  | { readonly kind: 'false'; readonly point: Point }
  | { readonly kind: 'undefined'; readonly region: Box; readonly reason: string; readonly point?: Point };

interface Sighting {
  readonly touching: readonly Point[];
  readonly needsConditions: boolean;
  /** Whether it fails at an open end, and so most likely just inside it too. */
  readonly isDoomed: boolean;
  /** A precision that showed every sign. */
  readonly bits: number;
}

/** The point with a value for each variable that nothing depends on. */
function completed(point: Point, box: Box): Point {
  return new Map([...box].map(([name, range]) => [name, point.get(name) ?? centreOf(range)]));
}

export class Sampler {
  private readonly samples = new Map<string, Sample>();

  constructor(
    private readonly meter: Meter,
    private readonly isOutermost: boolean,
  ) {}

  private sample({ expression }: Inequality, { box, bits }: Context, point: Point, isInside: boolean): Sample {
    const key = [...box]
      .map(([name, { lo }]) => point.get(name) ?? lo)
      .map((x) => `${x?.numerator}/${x?.denominator}`)
      .join();
    let sample = this.samples.get(key);
    if (sample) return sample;
    this.samples.set(key, (sample = sampleAt(expression, point, bits, this.meter.mostBits)));
    const reached = sample.sign === 'unknown' ? this.meter.mostBits : sample.bits;
    this.meter.spend(operationsIn(expression) * costOfOperation(reached));
    if (this.isOutermost && isInside) this.meter.tried++;
    return sample;
  }

  look(goal: Inequality, context: Context, points: readonly Point[]): Failure | Sighting {
    const seen = { touching: [] as Point[], needsConditions: false, isDoomed: false, bits: context.bits };
    this.meter.spend((context.conditions.length * points.length) / 20);
    for (const given of points) {
      const place = standing(context, given);
      const sample = this.sample(goal, context, given, place === 'inside');
      if (place === 'inside' && (sample.sign === 'undefined' || violates(sample, goal.strict))) {
        const point = completed(given, context.box);
        if (sample.sign !== 'undefined') return { kind: 'false', point };
        const region = new Map([...point].map(([name, x]) => [name, { lo: x, hi: x }]));
        return { kind: 'undefined', region, reason: sample.reason, point };
      }
      if (place === 'outside') {
        seen.needsConditions ||= sample.sign === 'undefined' || violates(sample, goal.strict);
        continue;
      }
      if (sample.sign === 'negative' && context.conditions.length === 0) seen.isDoomed = true;
      if (sample.sign !== 'positive' && sample.sign !== 'negative') seen.touching.push(given);
      seen.bits = Math.max(seen.bits, sample.bits);
    }
    return seen;
  }
}
