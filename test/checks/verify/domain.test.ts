import { expect, test } from 'vitest';
import { Evidence } from '../../../checks/verify/evidence.js';
import { runCheck, statementNamed } from '../../../checks/verify/tasks.js';

async function outcome(domain, steps, basis = 'machine') {
  const check = () => {
    const evidence = new Evidence();
    steps(evidence, (...ranges) => evidence.equal('a step', '1', '1', ranges));
    return evidence.conclude({ verdict: 'proved', basis, summary: 'proved', assumes: [] });
  };
  return (await runCheck({ id: 'a', domain, check }, {})).summary;
}

const inCases =
  (...cases) =>
  (evidence, step) =>
    cases.forEach((range) => evidence.inCase(range, () => step(range)));

test.each([
  [['γ ≥ 1'], (_, step) => step('g=0..inf')],
  [['β > 1', '0 ≤ s < 1', 'any t'], (_, step) => step('b=1..inf', 's=0..1', 't=-inf..inf')],
  [['whole k ≥ 1'], inCases('k=38..inf', 'k=1', 'k=2..37')],
  [['any x'], inCases('x=-inf..0', 'x=0..inf')],
  [['whole k ≥ 1'], (evidence) => evidence.prove('a step', 'k >= 1', [], ['k=1..inf'])],
  [['γ ≥ 1'], (evidence, step) => [step('g=1..inf'), evidence.aside(() => step('g=2', 'y=0..1'))]],
])('%j is covered', async (domain, steps) => {
  expect(await outcome(domain, steps)).toBe('proved');
});

test.each([
  [['γ ≥ 1'], (_, step) => step('g=1..2'), /covers only g=1..2/],
  [['γ ≥ 1'], (_, step) => [step('g=1..inf'), step('g=1.01..inf')], /covers only g=1.01/],
  [['β > 1'], (_, step) => step('b=1.001..inf'), /covers only/],
  [['any t'], (_, step) => step('t=-9..inf'), /covers only/],
  [['0 ≤ s ≤ 1'], (_, step) => step('s=0..0.9'), /covers only/],
  [['k ≥ 1'], (evidence) => evidence.prove('a step', 'k >= 1', [], ['k=1..inf']), /covers only/],
  [['γ ≥ 1'], (_, step) => step('g=1..inf', 'x=0..1'), /undeclared variable x/],
  [['γ ≥ 1', 'k ≥ 1'], (_, step) => step('g=1..inf'), /no step ranges over k ≥ 1/],
  [['γ ≥ 1'], (evidence, step) => evidence.aside(() => step('g=1..inf')), /no step ranges over/],
  [['whole k ≥ 1'], inCases('k=1', 'k=3..inf'), /do not cover whole k ≥ 1/],
  [['whole k ≥ 1'], inCases('k=1', 'k=2..3'), /do not cover/],
  [['k ≥ 1'], inCases('k=1', 'k=2..inf'), /do not cover/],
  [['whole k ≥ 1'], (evidence, step) => evidence.inCase('k=1..inf', () => step('k=1..3')), /covers only k=1..3/],
])('%j is not covered, so nothing is proved', async (domain, steps, reason) => {
  expect(await outcome(domain, steps)).toMatch(reason);
});

test('a written argument may carry a variable by itself, but its steps must still cover theirs', async () => {
  expect(await outcome(['γ ≥ 1'], () => {}, 'argument')).toBe('proved');
  expect(await outcome(['γ ≥ 1'], (_, step) => step('g=1..2'), 'argument')).toMatch(/covers only/);
});

test.each([
  ['theorem-5', 'whole k ≥ 1, γ ≥ 1'],
  ['theorem-30', 'whole k ≥ 1, γ ≥ 1'],
  ['theorem-5-sharp', 'whole k ≥ 1, γ ≥ 1'],
  ['claim-39', 'k ≥ 2, γ ≥ 1'],
  ['claim-21', 'a ≥ 1, 0 ≤ s < 1, β > 1'],
  ['constant-4.509', 'β > 1'],
  ['lemma-23', 'whole t ≥ 1'],
  ['kernel-program', '0 ≤ s ≤ 1, d ≥ 0'],
])('%s declares all of %s', (id, domain) => {
  expect(statementNamed(id).domain.join(', ')).toBe(domain);
});
