import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import {
  type Claim21Point,
  claim21Denominator,
  claim21Numerator,
  shiftedIntegral,
} from '../../../bounds/tails/claim21.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { coverFactor } from '../../../bounds/tails/ratio.js';
import { claim21Curves } from '../../constants/curves.js';
import { decimalText } from '../../sampling/decimals.js';
import type { Property, Steps } from '../../sampling/property.js';
import { agree, atMost, type Slack } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { theta } from '../shared/tails/appendix-b.js';

export type Claim21Case = Record<keyof Claim21Point, string>;

/** Decimals above `floor`, at every scale up to 10^top. */
function above(floor: number, top: number): fc.Arbitrary<string> {
  return fc
    .tuple(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 0, max: top + 3 }))
    .map(([n, scale]) => ((floor * 1e6 + n * 10 ** scale) / 1e6).toString());
}

const arbitrary = fc.record<Claim21Case>({
  a: above(1, 3),
  s: fc.integer({ min: 0, max: 999 }).map((n) => String(n / 1000)),
  beta: above(1, 1),
  c: fc.oneof(fc.constantFrom('0', '1', '13.3'), above(0, 2)),
});

const schema = z.object({
  a: decimalText('above 1', (a) => a > 1),
  s: decimalText('below 1', (s) => s < 1),
  beta: decimalText('above 1', (beta) => beta > 1),
  c: decimalText('of at most 1000', (c) => c <= 1000),
});

function slacks(input: Claim21Case, bits: number, loss = '1'): Steps {
  const [a, s, beta, c] = [input.a, input.s, input.beta, input.c].map((x) => Enclosure.of(x, bits));
  const rest = s.neg().add(1);
  const at = (x: Enclosure): Record<'f' | 'g' | 'slope' | 'bend' | 'h', Enclosure> => {
    const point = { a: x, s, beta, c };
    const [f, g] = [claim21Numerator(point), claim21Denominator(point)];
    const slope = shiftedIntegral(point, 1).mul(beta).mul(rest).neg();
    const bend = shiftedIntegral(point, 2).mul(beta.pow(2)).mul(s).mul(rest).div(x).neg();
    return { f, g, slope, bend, h: slope.mul(g).sub(f.mul(rest)) };
  };
  const step = a.div(1000);
  const [start, here, next] = [Enclosure.of(1, bits), a, a.add(step)].map(at);
  // At s = 0, f is linear, and the steps that rest on its concavity are identities.
  const ordered = (lo: Enclosure, hi: Enclosure): Slack => (s.isZero() ? agree(lo, hi) : hi.sub(lo));
  const between = (lo: Enclosure, x: Enclosure, hi: Enclosure): Slack => [ordered(lo, x), ordered(x, hi)];
  const r = coverFactor(
    paperTail(() => c),
    beta,
  );
  const least = beta.pow(-1).neg().exp();
  const bound = start.slope.sub(start.f.mul(rest));
  return {
    'f(a)/g(a) ≤ f(1)/g(1)': atMost(here.f.div(here.g), start.f.div(start.g).mul(loss)),
    'the formula for f′ brackets a difference quotient of f': between(
      next.slope,
      next.f.sub(here.f).div(step),
      here.slope,
    ),
    'the formula for f″ brackets a difference quotient of f′': between(
      here.bend,
      next.slope.sub(here.slope).div(step),
      next.bend,
    ),
    'f″(a) ≤ 0': here.bend.neg(),
    'h(a) ≤ h(1)': ordered(here.h, start.h),
    'f′(1) ≥ 0': start.slope,
    'e^(−1/β) ≤ g(1) ≤ 1': [start.g.sub(least), start.g.neg().add(1)],
    'h(1) ≤ f′(1) − (1 − s)·f(1)': ordered(start.h, bound),
    'f′(1) − (1 − s)·f(1) = −(1 − s)(1 − P(1))': agree(bound, rest.div(-2)),
    'f(1) = r(β)·e^(−1/β)': agree(start.f, r.mul(least)),
    'f(a)/g(a) ≤ r(β)': r.sub(here.f.div(here.g)),
  };
}

const points: Property<Claim21Case> = {
  name: 'points',
  cases: { arbitrary, schema },
  slacks,
  twin: { change: 'f(1)/g(1) is lowered by 0.1%', slacks: (input, bits) => slacks(input, bits, '0.999') },
};

const everyGammaAndC = ['g=1..inf', 'c=0..inf'];
const pull = `c*${theta}*exp(c*(1 - g))`;
const tailSlope = `-(1 + ${pull})*tailBound(g, c)`;
const tailBend = `((1 + ${pull})^2 + c*${pull})*tailBound(g, c)`;

export const claim21: Statement = {
  id: 'claim-21',
  title: 'The worst case has a = 1',
  claim:
    'Let P ≥ 0 be convex and non-increasing, with P(1) ≤ 1 and r(β) finite. Then the ratio f(a)/g(a) of (14) to (15) is largest over a ≥ 1 at a = 1. (The paper also allows β = 1, where f is infinite.)',
  formula: String.raw`\frac{f(a)}{g(a)} \le \frac{f(1)}{g(1)} \quad\text{for } a \ge 1`,
  domain: ['a ≥ 1', '0 ≤ s < 1', 'β > 1'],
  auxiliary: ['x ≥ 1', 'I ≥ 0', '0 ≤ q ≤ 1', '0 ≤ E ≤ 1', 'γ ≥ 1', 'c ≥ 0'],
  source: '§3.3, Claim 21; proved as Claim 38 in Appendix A',
  uses: [],
  recorded: 'proved',
  properties: [points],
  check() {
    const evidence = new Evidence();
    const [a, s] = ['a=1..inf', 's=0..1'];
    const factor = '(s + (1 - s)*a)';
    const g = (at: string): string => `(s*E + ${at}*(1 - s))`;
    evidence.equal(
      'past a, the argument of P is the mixture of 1 + β·ln x and 1 + β·ln(x/a) with the weights s and 1 − s',
      '1 + b*log(x) - b*(1 - s)*log(a)',
      's*(1 + b*log(x)) + (1 - s)*(1 + b*(log(x) - log(a)))',
      ['x=1..inf', 'b=1..inf', a, s],
    );
    evidence.prove(
      'with I = f(1) − 1 and q = P(1), what convexity leaves of f(a) is at most f(1)·(s + (1 − s)·a)',
      `1 + s*I + (1 - s)*((a - 1)*q + a*I) <= (1 + I)*${factor}`,
      [a, s, 'I=0..inf', 'q=0..1'],
    );
    evidence.prove('with E = e^(−1/sβ), g(a) is at least g(1)·(s + (1 − s)·a)', `${g('a')} >= ${g('1')}*${factor}`, [
      a,
      s,
      'E=0..1',
    ]);
    evidence.equal('P_c is such a P: P_c(1) = ½ for every c', 'tailBound(1, c)', '1/2', ['c=0..inf']);
    evidence.derivative('the derivative of P_c', 'tailBound(g, c)', tailSlope, everyGammaAndC);
    evidence.prove('P_c is non-increasing for every c ≥ 0', `${tailSlope} <= 0`, everyGammaAndC);
    evidence.derivative('the second derivative of P_c', tailSlope, tailBend, everyGammaAndC);
    evidence.prove('P_c is convex for every c ≥ 0', `${tailBend} >= 0`, everyGammaAndC);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary:
        'It holds for every convex P, kinks allowed, by a route that needs no derivative. Appendix A needs P″; its steps are sampled for the smooth tails P_c.',
      assumes: [premises.mixture],
      tables: { quotient: claim21Curves() },
    });
  },
};
