// The rules of docs/reference/certificates.md. Each shows that the current expression is defined and not negative on its box.
import type Fraction from 'fraction.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { type Fact, Region, type Span, type Spans } from './region.js';
import { Rejection, demand } from './rejection.js';
import { type CheckedGoal, type CheckedStep, shaped, stepSchema } from './schema.js';
import { type Sum, multiply, number, scale, subtract, unit } from './identities/sums.js';
import type { Term } from './term.js';
import { Terms } from './terms.js';
import { spend } from './work.js';

type Split = Extract<CheckedStep, { rule: 'split' }>;

const isWithin = (lo: Fraction | undefined, x: Fraction, hi: Fraction | undefined): boolean =>
  (!lo || lo.lte(x)) && (!hi || x.lte(hi));

export class Replay {
  readonly terms = new Terms();
  steps = 0;
  /** The step being checked, for the message of a rejection. */
  place: { rule: string; spans: Spans } | undefined;

  read(text: string, spans: Spans = new Map()): Term {
    spend(20 + text.length * (2 + spans.size / 10));
    return this.terms.read(parseExpression(text, [...spans.keys()]));
  }

  exact(text: string): Fraction {
    const { value } = this.read(text);
    demand(value, `${text} is not a fraction`);
    return value;
  }

  private spanOf({ lo, hi }: { lo: string; hi: string }): Span {
    return { lo: lo === '-inf' ? undefined : this.exact(lo), hi: hi === 'inf' ? undefined : this.exact(hi) };
  }

  enter(given: unknown, spans: Spans): CheckedStep {
    this.place = { rule: 'step', spans };
    const step = shaped(stepSchema, given, 'a step');
    this.place = { rule: `step "${step.rule}"`, spans };
    this.steps++;
    spend(20 + spans.size);
    demand(!('variable' in step) || spans.has(step.variable), 'it names no variable of the claim');
    return step;
  }

  /** The two parts of a split, with their proofs. Together they are the whole box, so the pieces cover the domain. */
  split({ variable, at, below, above }: Split, spans: Spans): [proof: unknown, part: Spans][] {
    const [span, cut] = [spans.get(variable) as Span, this.exact(at)];
    const next = span.integer ? cut.add(1) : cut;
    demand(
      isWithin(span.lo, cut, span.hi) && isWithin(span.lo, next, span.hi) && (!span.integer || cut.d === 1n),
      'the cut is not in the range',
    );
    return [
      [below, new Map(spans).set(variable, { ...span, hi: cut })],
      [above, new Map(spans).set(variable, { ...span, lo: next })],
    ];
  }

  check(given: unknown, claim: Fact, spans: Spans, facts: readonly Fact[]): void {
    const step = this.enter(given, spans);
    const { term, strict } = claim;
    const region = new Region(this.terms, spans, facts, step.digits);
    const span = ('variable' in step && spans.get(step.variable)) || {};
    const read = (text: string): Term => this.read(text, spans);
    const isAbove = (x: Term, strictly = false): boolean => region.range(x).isAbove(strictly);
    const same = (a: Sum, b: Sum, what: string): void =>
      demand(region.algebra.equal(a, b), `${what} is not what the rule needs`);
    /** Replays a goal's own proof, which also shows that its expression is defined. */
    const proved = (goal: CheckedGoal, needsStrict: boolean, where = spans, known = facts): Term => {
      demand(goal.strict || !needsStrict, 'a goal must be strict');
      const { place } = this;
      const expression = read(goal.expression);
      this.check(goal.proof, { term: expression, strict: goal.strict }, where, known);
      this.place = place;
      return expression;
    };
    const staysIn = (x: Term, { lo, hi }: Span): void => {
      region.range(x);
      const above = lo && this.terms.of('-', x, this.terms.number(lo));
      const below = hi && this.terms.of('-', this.terms.number(hi), x);
      demand((!above || isAbove(above)) && (!below || isAbove(below)), 'a value may leave its range');
    };
    const derivative = (x: Term, name: string): Sum => {
      demand(!span.integer, 'the variable must be real');
      region.range(x, name);
      return region.algebra.derivative(region.form(x), name);
    };
    const onFace = (rest: unknown, name: string, end: 'lo' | 'hi'): void => {
      demand(span[end], 'the face is at infinity');
      this.check(rest, claim, new Map(spans).set(name, { lo: span[end], hi: span[end] }), facts);
    };

    if (step.rule === 'split')
      return this.split(step, spans).forEach(([proof, part]) => this.check(proof, claim, part, facts));
    if (step.rule === 'lemma') {
      const lemma = { term: proved(step.goal, false), strict: step.goal.strict };
      return this.check(step.rest, claim, spans, [...facts, lemma]);
    }
    if (step.rule === 'relax') {
      const { lo, hi } = this.spanOf(step);
      demand((!lo || span.lo?.gte(lo)) && (!hi || span.hi?.lte(hi)), 'the new range must hold the old');
      return this.check(step.rest, claim, new Map(spans).set(step.variable, { lo, hi }), []);
    }

    // Every other rule starts by showing that the expression is defined on its box.
    const range = region.range(term);
    switch (step.rule) {
      case 'range':
        return demand(range.isAbove(strict), 'the range does not show the claim');
      case 'taylor':
        return demand(region.isPositiveByTaylor(term, step.order), 'the Taylor form does not show the claim');
      case 'slope': {
        const slope = region.slope(term, step.variable);
        demand((step.end === 'lo' ? slope : slope.neg()).isAbove(false), 'the slope may have the other sign');
        return onFace(step.rest, step.variable, step.end);
      }
      case 'product':
        return same(
          region.form(term),
          step.factors.map((goal) => region.form(proved(goal, strict))).reduce(multiply, number(unit)),
          'the product',
        );
      case 'monotone':
        same(
          scale(derivative(term, step.variable), step.end === 'lo' ? 1 : -1),
          region.form(proved(step.derivative, false)),
          'the derivative',
        );
        return onFace(step.rest, step.variable, step.end);
      case 'minimum': {
        const [at, slope] = [read(step.at), read(step.derivative)];
        const there = (x: Term): Sum => region.form(this.terms.substitute(x, new Map([[step.variable, at]])));
        demand(!(span.lo && span.hi?.equals(span.lo)), 'the range is a single point');
        staysIn(at, span);
        same(derivative(slope, step.variable), region.form(proved(step.curvature, false)), 'the curvature');
        same(derivative(term, step.variable), region.form(slope), 'the derivative');
        same(there(slope), new Map(), 'the derivative at the minimum');
        return same(there(term), region.form(proved(step.value, strict)), 'the value at the minimum');
      }
      case 'compare': {
        const [larger, smaller] = [read(step.larger), read(step.smaller)];
        const logs = step.by === 'logs';
        const [high, low] = [larger, smaller].map((side) => region.range(side));
        const keepsOrder = step.by === 'exponentials' || (high.isAbove(logs) && (!logs || low.isAbove(true)));
        demand(keepsOrder, 'a side may have the wrong sign');
        const [a, b] = [larger, smaller].map((side) => region.form(side));
        same(region.form(term), subtract(a, b), 'the difference');
        const [x, y] = [a, b].map((side) =>
          step.by === 'squares' ? multiply(side, side) : region.algebra[logs ? 'log' : 'exp'](side),
        );
        return same(subtract(x, y), region.form(proved(step.goal, strict)), 'the goal');
      }
      case 'change': {
        const [to, image] = [read(step.to), this.spanOf(step)];
        staysIn(to, image);
        const changed = proved(step.goal, strict, new Map(spans).set(step.variable, image), []);
        return same(
          region.form(term),
          region.form(this.terms.substitute(changed, new Map([[step.variable, to]]))),
          'the goal',
        );
      }
      default:
        throw new Rejection('the rule has no place here');
    }
  }
}
