import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { total } from '../../../bounds/algebras/numbers.js';
import { numbersAt, type Property, type Steps } from '../../sampling/property.js';
import { agree, atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { atEveryScale, extremeNorms } from '../shared/parameters.js';
import { premises } from '../shared/premises.js';
import { joined } from '../shared/rounding/cases.js';

interface Copy {
  readonly i: number;
  readonly r: number;
  readonly p: number;
}

/** The share of copy i in both cases, with m·a = 1. */
function copySteps({ i, r, p }: Copy, bits: number): Steps {
  const math = numbersAt(bits);
  const [norm, next] = [math.decimal(p), math.decimal(p).add(1)];
  const edges = (copy: number): Enclosure => math.power(copy, p).mul(copy).pow(-1);
  const upTo = <T>(count: number, term: (j: number) => T): T[] => Array.from({ length: count }, (_, j) => term(j + 1));
  const logs = upTo(i, (j) => math.of(j).log());
  const log = (j: number): Enclosure => logs[j - 1];

  const caseOne = total(
    math,
    upTo(r, (j) => math.power((i - 1) * r + j, p)),
  )
    .mul(edges(i))
    .div(r);
  const unit = math.power(r, p).div(i);
  const start = total(
    math,
    upTo(i - 1, (j) =>
      log(j + 1)
        .sub(log(j))
        .mul(j),
    ),
  )
    .mul(next)
    .mul(r);
  const caseTwo = start
    .pow(norm)
    .mul(i)
    .mul(edges(i).sub(edges(i + 1)));
  const lag = log(i)
    .add(3)
    .div(2 * i)
    .neg()
    .add(1);
  const loss = lag.pow(norm).mul(
    math
      .of(i)
      .div(i + 1)
      .pow(norm.add(2)),
  );
  return {
    'Case I: F(i) ≤ m·a·r^p/i': atMost(caseOne, unit),
    'Case I: F(i) ≥ (1 − 1/i)^p·m·a·r^p/i': atMost(
      unit.mul(
        math
          .of(i - 1)
          .div(i)
          .pow(norm),
      ),
      caseOne,
    ),
    'Case II: t_i = (p + 1)·r·((i − 1)·ln i − Σ_{j<i} ln j)': agree(
      start,
      log(i)
        .mul(i - 1)
        .sub(total(math, upTo(i - 1, log)))
        .mul(next)
        .mul(r),
    ),
    'Case II: t_i/((p + 1)·r·i) is between 1 − (3 + ln i)/(2i) and 1': [
      atMost(next.mul(r * i).mul(lag), start),
      atMost(start, next.mul(r * i)),
    ],
    'Case II: the i-th term is at least (p + 1)^(p+1)·m·a·r^p/i, times a factor that tends to 1': atMost(
      next.pow(next).mul(unit).mul(loss),
      caseTwo,
    ),
  };
}

const copies: Property<Copy> = {
  name: 'copies',
  cases: joined(
    {
      arbitrary: fc.record({ i: atEveryScale(2, 2000), r: atEveryScale(2, 500) }),
      schema: z.object({ i: z.int().min(2).max(1e5), r: z.int().min(2).max(1e5) }),
    },
    extremeNorms,
  ),
  slacks: copySteps,
  twin: tightened(copySteps, 2),
};

export const section73: Statement = {
  id: 'section-7.3',
  title: 'The calculations behind the hardness',
  claim:
    'The i-th weighted copy of the hard hypergraph adds about m·a·r^p/i to the cost in Case I, and about (p + 1)^(p+1) times that in Case II.',
  formula: String.raw`F(i) \approx \frac{m a r^p}{i}, \qquad i\, t_i^p (m_i - m_{i+1}) \approx (p+1)^{p+1} \frac{m a r^p}{i}`,
  domain: ['p ≥ 1'],
  source: '§7.3, proof of Theorem 35',
  uses: ['theorem-36'],
  recorded: 'tested',
  properties: [copies],
  check() {
    const evidence = new Evidence();
    evidence.prove('j·ln(1 + 1/j) ≤ 1', 'j*log(1 + 1/j) <= 1', ['j=1..inf']);
    evidence.prove('j·ln(1 + 1/j) ≥ 1 − 1/(2j), with x = 1/j', 'log(1 + x) >= x - x^2/2', ['x=0..1']);
    return evidence.conclude({
      verdict: 'tested',
      summary: 'Each "≈" held as a finite inequality, with an explicit error, on every sampled i, r and p.',
      assumes: [premises.coverageHardness, premises.hardnessTerms],
    });
  },
};
