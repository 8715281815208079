// Walks the steps of a proof. The folder rules/ has the rules of docs/reference/certificates.md.
import type Fraction from 'fraction.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import type { Fact, Span, Spans } from './region.js';
import { demand } from './rejection.js';
import { partRules } from './rules/parts.js';
import { pathRules } from './rules/paths.js';
import { pointRules } from './rules/points.js';
import { Position, type Rules, type Walk } from './rules/position.js';
import { seriesRules } from './rules/series.js';
import { type CheckedStep, type StepOf, shaped, stepSchema } from './schema.js';
import type { Term } from './term.js';
import { Terms } from './terms.js';
import { spend } from './work.js';

const rules: Rules = { ...partRules, ...pointRules, ...pathRules, ...seriesRules };

const isWithin = (lo: Fraction | undefined, x: Fraction, hi: Fraction | undefined): boolean =>
  (!lo || lo.lte(x)) && (!hi || x.lte(hi));

export class Replay implements Walk {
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
  split({ variable, at, below, above }: StepOf<'split'>, spans: Spans): [proof: unknown, part: Spans][] {
    const [span, cut] = [spans.get(variable) as Span, this.exact(at)];
    const next = span.integer ? cut.add(1) : cut;
    demand(
      isWithin(span.lo, cut, span.hi) && isWithin(span.lo, next, span.hi) && (!span.integer || cut.d === 1n),
      'the cut is not in the range',
    );
    demand(!span.open?.some((end) => span[end]?.equals(cut)), 'the cut is not in the range');
    return [
      [below, new Map(spans).set(variable, { ...span, hi: cut, open: span.open?.filter((end) => end === 'lo') })],
      [above, new Map(spans).set(variable, { ...span, lo: next, open: span.open?.filter((end) => end === 'hi') })],
    ];
  }

  check(given: unknown, claim: Fact, spans: Spans, facts: readonly Fact[]): void {
    const step = this.enter(given, spans);
    const rule = rules[step.rule] as ((step: CheckedStep, at: Position) => void) | undefined;
    demand(rule, 'the rule has no place here');
    rule(step, new Position(this, claim, spans, facts, step.digits));
  }
}
