// Where a step stands: what it must prove, on which box, and from which facts.
// Each rule shows that the claim is defined and holds at every point of the box at which the conditions hold.
import type Fraction from 'fraction.js';
import type { End, Image } from '../../certificate.js';
import type { Sum } from '../identities/sums.js';
import { type Fact, Region, type Span, type Spans, limitsOf } from '../region.js';
import { demand } from '../rejection.js';
import type { CheckedGoal, CheckedStep, StepOf } from '../schema.js';
import type { Term } from '../term.js';
import type { Terms } from '../terms.js';

/** What a rule needs of the replay. */
export interface Walk {
  readonly terms: Terms;
  place: { rule: string; spans: Spans } | undefined;
  read(text: string, spans?: Spans): Term;
  exact(text: string): Fraction;
  split(step: StepOf<'split'>, spans: Spans): [proof: unknown, part: Spans][];
  check(proof: unknown, claim: Fact, spans: Spans, facts: readonly Fact[]): void;
}

export type Rules = { readonly [Rule in CheckedStep['rule']]?: (step: StepOf<Rule>, at: Position) => void };

export class Position {
  readonly region: Region;
  readonly terms: Terms;
  /** The facts without the lemmas, which hold only on this box and under all these conditions. */
  readonly conditions: readonly Fact[];

  constructor(
    readonly walk: Walk,
    readonly claim: Fact,
    readonly spans: Spans,
    readonly facts: readonly Fact[],
    readonly digits: number,
  ) {
    this.terms = walk.terms;
    this.region = new Region(walk.terms, spans, facts, digits);
    this.conditions = facts.filter(({ given }) => given);
  }

  read(text: string): Term {
    return this.walk.read(text, this.spans);
  }

  /** The exact form of an expression, which is first shown to be defined. */
  form(term: Term): Sum {
    this.region.range(term);
    return this.region.form(term);
  }

  same(a: Sum, b: Sum, what: string): void {
    demand(this.region.algebra.equal(a, b), `${what} is not what the rule needs`);
  }

  /** Replays a proof of another claim, or of this one elsewhere. */
  prove(proof: unknown, { claim = this.claim, spans = this.spans, facts = this.facts } = {}): void {
    const { place } = this.walk;
    this.walk.check(proof, claim, spans, facts);
    this.walk.place = place;
  }

  /** Replays a goal's own proof, which also shows that its expression is defined. */
  proved(goal: CheckedGoal, needsStrict: boolean, spans = this.spans, facts = this.facts): Term {
    demand(goal.strict || !needsStrict, 'a goal must be strict');
    const term = this.read(goal.expression);
    this.prove(goal.proof, { claim: { term, strict: goal.strict }, spans, facts });
    return term;
  }

  span(name: string): Span {
    return this.spans.get(name) as Span;
  }

  spansWith(name: string, span: Span): Spans {
    return new Map(this.spans).set(name, span);
  }

  /** The part of the box at a finite end that belongs to it. */
  face(name: string, end: End): Spans {
    const span = this.span(name);
    demand(span[end], 'the face is at infinity');
    demand(!span.open?.includes(end), 'the end is open');
    return this.spansWith(name, { lo: span[end], hi: span[end] });
  }

  spanOf(image: Image): Span {
    const lo = image.lo === '-inf' ? undefined : this.walk.exact(image.lo);
    const hi = image.hi === 'inf' ? undefined : this.walk.exact(image.hi);
    demand(!image.open?.length || !lo || !hi || lo.lt(hi), 'the range is empty');
    return { lo, hi, open: image.open };
  }

  staysIn(x: Term, span: Span): void {
    this.region.range(x);
    for (const { term, strict } of limitsOf(this.terms, x, span))
      demand(this.region.range(term).isAbove(strict), 'a value may leave its range');
  }

  substitute(term: Term, name: string, value: Term): Term {
    return this.terms.substitute(term, new Map([[name, value]]));
  }

  /** Rejects unless the conditions, and so the lemmas too, go on holding as this variable moves through its range. */
  mayMove(name: string): void {
    demand(!this.conditions.some(({ term }) => term.variables.includes(name)), 'a condition ties the variable');
  }
}
