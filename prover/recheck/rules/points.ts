// The rules that argue at each point by itself, and so may use every fact. Each first shows that the claim is defined.
import { add, multiply, number, subtract, unit } from '../identities/sums.js';
import { demand } from '../rejection.js';
import type { Rules } from './position.js';

export const pointRules: Rules = {
  range(_, { region, claim }) {
    demand(region.range(claim.term).isAbove(claim.strict), 'the range does not show the claim');
  },

  taylor({ order, branches = false }, { region, claim }) {
    region.range(claim.term);
    demand(region.isPositiveByTaylor(claim.term, order, branches), 'the Taylor form does not show the claim');
  },

  product({ factors }, at) {
    const whole = at.form(at.claim.term);
    const forms = factors.map((goal) => at.region.form(at.proved(goal, at.claim.strict)));
    at.same(whole, forms.reduce(multiply, number(unit)), 'the product');
  },

  sum({ terms }, at) {
    const whole = at.form(at.claim.term);
    demand(!at.claim.strict || terms.some(({ strict }) => strict), 'a goal must be strict');
    at.same(whole, add(...terms.map((goal) => at.region.form(at.proved(goal, false)))), 'the sum');
  },

  compare({ by, larger, smaller, goal }, at) {
    const { region, claim } = at;
    const whole = at.form(claim.term);
    const sides = [at.read(larger), at.read(smaller)];
    const logs = by === 'logs';
    const [high, low] = sides.map((side) => region.range(side));
    demand(
      by === 'exponentials' || (high.isAbove(logs) && (!logs || low.isAbove(true))),
      'a side may have the wrong sign',
    );
    const [a, b] = sides.map((side) => region.form(side));
    at.same(whole, subtract(a, b), 'the difference');
    const [x, y] = [a, b].map((side) =>
      by === 'squares' ? multiply(side, side) : region.algebra[logs ? 'log' : 'exp'](side),
    );
    at.same(subtract(x, y), region.form(at.proved(goal, claim.strict)), 'the goal');
  },

  change(step, at) {
    const whole = at.form(at.claim.term);
    const [to, image] = [at.read(step.to), at.spanOf(step)];
    at.staysIn(to, image);
    const changed = at.proved(step.goal, at.claim.strict, at.spansWith(step.variable, image), []);
    at.same(whole, at.region.form(at.substitute(changed, step.variable, to)), 'the goal');
  },
};
