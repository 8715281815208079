// The boxes into which a proof cuts its domain, in doubles, for a plot.
import { roughly } from '../../bounds/arithmetic/measures.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { enclose } from '../../bounds/expression/tape.js';
import type { Certificate, Step } from '../certificate.js';
import { readDomain, userValue } from '../claims/domain.js';
import { valueOf } from './margin.js';

/** The ends by variable. One that the proof has not cut is infinite, or absent. */
export type ProofBox = ReadonlyMap<string, readonly [number, number]>;

const mostBoxes = 2000;

/** The proofs that a step needs on its whole box, in the same variables. Any other rule settles its box. */
function partsOf(step: Step): Step[] {
  switch (step.rule) {
    case 'expand':
    case 'forget':
    case 'peel':
      return [step.rest];
    case 'lemma':
      return [step.goal.proof, step.rest];
    case 'compare':
      return [step.goal.proof];
    case 'monotone':
    case 'limit':
      return [step.derivative.proof];
    case 'product':
      return step.factors.map(({ proof }) => proof);
    case 'sum':
      return step.terms.map(({ proof }) => proof);
    case 'chain':
      return step.links;
    default:
      return [];
  }
}

function boxesOf(step: Step, box: ProofBox): ProofBox[] {
  if (step.rule !== 'split') {
    return partsOf(step)
      .map((part) => boxesOf(part, box))
      .reduce((a, b) => (b.length > a.length ? b : a), [box]);
  }
  const [[lo, hi], at] = [box.get(step.variable) ?? [-Infinity, Infinity], valueOf(step.at)];
  return [
    ...boxesOf(step.below, new Map(box).set(step.variable, [lo, at])),
    ...boxesOf(step.above, new Map(box).set(step.variable, [at, hi])),
  ];
}

/** Where a proof has several parts, the boxes of the part with the most. None if they are too many to draw. */
export function proofBoxes({ proof, variables }: Certificate): ProofBox[] {
  const boxes = boxesOf(proof, new Map());
  if (boxes.length > mostBoxes) return [];
  // A proof cuts a range with an irrational end in a stretched variable, of which the user's is an affine function.
  const domain = readDomain(variables);
  const scales = new Map(
    variables.map(({ name }) => [
      name,
      [Rational.zero, Rational.one].map((t) => roughly(enclose(userValue(domain, name, t), 64))),
    ]),
  );
  const unstretched = (name: string, ends: readonly number[]): [number, number] => {
    const [origin, unit] = scales.get(name) ?? [0, 1];
    const [a, b] = ends.map((t) => origin + (unit - origin) * t);
    return [Math.min(a, b), Math.max(a, b)];
  };
  return boxes.map((box) => new Map([...box].map(([name, ends]) => [name, unstretched(name, ends)])));
}
