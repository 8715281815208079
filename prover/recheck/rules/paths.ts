// The rules that follow the claim along one variable. No condition may depend on that variable.
import { type Sum, add, scale } from '../identities/sums.js';
import { primitive } from '../primitives/table.js';
import { Region } from '../region.js';
import { demand } from '../rejection.js';
import type { StepOf } from '../schema.js';
import type { Term } from '../term.js';
import type { Position, Rules } from './position.js';

/** The derivative of an expression, which is first shown to be defined and smooth. */
function derivative(at: Position, term: Term, name: string): Sum {
  at.mayMove(name);
  demand(!at.span(name).integer, 'the variable must be real');
  at.region.range(term, name);
  return at.region.algebra.derivative(at.region.form(term), name);
}

/** Shows that the claim's expression does not fall as the variable leaves an end. */
function risesFrom({ variable, end, derivative: goal }: StepOf<'monotone' | 'limit'>, at: Position): void {
  const away = scale(derivative(at, at.claim.term, variable), end === 'lo' ? 1 : -1);
  at.same(away, at.region.form(at.proved(goal, false)), 'the derivative');
}

/** Shows that `curvature` is sign·∂²F, and is not negative. Returns ∂F. */
function bends(step: StepOf<'minimum' | 'concave'>, at: Position, sign: number): Term {
  const slope = at.read(step.derivative);
  const second = scale(derivative(at, slope, step.variable), sign);
  at.same(second, at.region.form(at.proved(step.curvature, false)), 'the curvature');
  at.same(derivative(at, at.claim.term, step.variable), at.region.form(slope), 'the derivative');
  return slope;
}

/** The parts whose being defined does not make them continuous in a variable, as it does not make floor or 0^x. */
function mayJump(whole: Term, name: string, seen = new Set<Term>()): Term[] {
  if (seen.has(whole) || !whole.variables.includes(name)) return [];
  seen.add(whole);
  const { op, args } = whole;
  const f = primitive(op);
  const isElementary = /^([-+*/]|variable|neg|exp|log|sqrt|abs|min|max|guard)$/.test(op);
  const isContinuous = isElementary || (f && !f.jumps) || (op === '^' && !args[1].variables.includes(name));
  return isContinuous ? args.flatMap((arg) => mayJump(arg, name, seen)) : [whole];
}

export const pathRules: Rules = {
  slope({ variable, end, rest }, at) {
    at.mayMove(variable);
    at.region.range(at.claim.term);
    const slope = at.region.slope(at.claim.term, variable);
    demand((end === 'lo' ? slope : slope.neg()).isAbove(false), 'the slope may have the other sign');
    at.prove(rest, { spans: at.face(variable, end) });
  },

  monotone(step, at) {
    risesFrom(step, at);
    at.prove(step.rest, { spans: at.face(step.variable, step.end) });
  },

  minimum(step, at) {
    const [span, place] = [at.span(step.variable), at.read(step.at)];
    const there = (x: Term): Sum => at.region.form(at.substitute(x, step.variable, place));
    demand(!(span.lo && span.hi?.equals(span.lo)), 'the range is a single point');
    at.staysIn(place, span);
    at.same(there(bends(step, at, 1)), new Map(), 'the derivative at the minimum');
    at.same(there(at.claim.term), at.region.form(at.proved(step.value, at.claim.strict)), 'the value at the minimum');
  },

  concave(step, at) {
    bends(step, at, -1);
    at.prove(step.below, { spans: at.face(step.variable, 'lo') });
    at.prove(step.above, { spans: at.face(step.variable, 'hi') });
  },

  /**
   * F falls towards an open end, so it is at least its limit there. With F = regular + Σ vanishing + surplus, that limit
   * is at least the value of `regular` at the end. Where F falls strictly it is above the limit.
   */
  limit(step, at) {
    const { variable, end } = step;
    const { terms, region, conditions } = at;
    const span = at.span(variable);
    const edge = span[end];
    demand(edge && span.open?.includes(end), 'the end must be open');
    risesFrom(step, at);

    const withEnd = at.spansWith(variable, { ...span, open: span.open?.filter((other) => other !== end) });
    const closure = new Region(terms, withEnd, conditions, at.digits);
    const continuous = (text: string): Term => {
      const term = at.read(text);
      closure.range(term);
      for (const part of mayJump(term, variable)) closure.range(part, variable);
      return term;
    };
    const [x, y] = [terms.variable(variable), terms.number(edge)];
    const distance = end === 'lo' ? terms.of('-', x, y) : terms.of('-', y, x);
    const vanishing = step.vanishing.map(({ factor, power, logs, decay }) => {
      const [exponent, rate] = [at.walk.exact(power), at.read(decay ?? '0')];
      demand(decay === undefined ? exponent.gt(0) : region.range(rate).lo.gt(0), 'a term may not vanish');
      const sizes = [
        terms.of('^', distance, terms.number(exponent)),
        terms.of('^', terms.of('log', distance), logs),
        terms.of('exp', terms.of('neg', terms.of('/', rate, distance))),
      ];
      return at.form(sizes.reduce((a, b) => terms.of('*', a, b), continuous(factor)));
    });
    const regular = continuous(step.regular);
    const parts = add(region.form(regular), ...vanishing, region.form(at.proved(step.surplus, false)));
    at.same(region.form(at.claim.term), parts, 'the sum of the parts');
    at.prove(step.rest, {
      claim: { term: regular, strict: at.claim.strict && !step.derivative.strict },
      spans: at.spansWith(variable, { lo: edge, hi: edge }),
      facts: conditions,
    });
  },
};
