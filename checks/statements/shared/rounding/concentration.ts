// How far a sample mean may stray from its expectation before that counts as a failure.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { atMost, type Slack } from '../../../sampling/slack.js';

/**
 * One side of one comparison is wrong with probability at most e^−49 < 10^−21. A run has at most 10^9 cases of each
 * property, and its properties make fewer than 1000 comparisons between them for one case each: under 10^−9 in all.
 */
const exponent = 49;

export const falseAlarms =
  'the seeded generator acts as true randomness; a false alarm then has probability below 10^−9 a run';

/**
 * Bernstein's inequality, for `draws` independent values from `least` to `most` with this mean. Unless a bound on their
 * variance is given, it is at most (most − mean)(mean − least), by the inequality of Bhatia and Davis.
 */
export function allowance(
  mean: Enclosure,
  least: Enclosure,
  most: Enclosure,
  draws: number,
  variance = most.sub(mean).mul(mean.sub(least)),
): Enclosure {
  const linear = most
    .sub(least)
    .mul(exponent)
    .div(3 * draws);
  return linear.add(
    linear
      .pow(2)
      .add(
        variance
          .max(0)
          .mul(2 * exponent)
          .div(draws),
      )
      .sqrt(),
  );
}

export function frequencyFits(count: number, trials: number, chance: Enclosure): Slack {
  const allowed = allowance(chance, Enclosure.of(0), Enclosure.of(1), trials);
  return atMost(Enclosure.of(count).div(trials).sub(chance).abs(), allowed);
}
