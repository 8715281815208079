// The numbers in the Coq files are those that our searches find.
import { expect, test } from 'vitest';
import { Rational } from '../../../bounds/index.js';
import { counterexampleTo } from '../../../checks/constants/counterexample.js';
import { searchConstant, tailRatio } from '../../../checks/index.js';
import { shippedSources } from '../../../cli/formal.js';

const coq = [...shippedSources().values()].join('\n');
const constant = (name) => new RegExp(`Definition ${name} : \\w+ := ([\\d.]+)\\.`).exec(coq)?.[1];
const { k, c, gamma, beta, ratio, settledFrom } = searchConstant(30);

test('the ends of c*, and the point where the curves touch', () => {
  const { lo, hi } = c.toText(21);
  expect([constant('c_low'), constant('c_high')]).toEqual([lo, hi]);
  expect(coq).toContain(`exists best, ${lo} <= best < ${hi}`);
  expect(constant('gamma_star')).toBe(gamma.toText(21).lo);
  expect(coq).toContain(`Lemma allows_${k} : allows c_low ${k}.\nProof. apply (allows_by_tangent _ _ gamma_star)`);
  expect(constant('settled_from')).toBe(String(settledFrom));
});

test('the β and the ratio of the sharp tail', () => {
  expect(constant('beta_sharp')).toBe(beta.toText(5).hi);
  expect(coq).toContain(`Definition theorem_1_sharp : Prop := order_within ${ratio.toText(4).hi}.`);
});

test("the paper's ratios, at its β", () => {
  const upper = (tail, at, digits) => tailRatio(tail, { beta: at }).ratio.toText(digits).hi;
  expect(coq).toContain(`2.0715 * r <= ${upper('theorem5', '2.0715', 4)}.`);
  expect(coq).toContain(`2.191 * r 2.191 <= ${upper('weak', '2.191', 5)}.`);
});

test('the witness against 13.3', () => {
  const found = counterexampleTo(Rational.of('13.3'));
  expect(found?.k).toBe(2);
  expect(coq).toContain(`conjecture_is_false.\nProof. apply (refuted_by _ ${found?.n} ${found?.gamma})`);
});
