// Replays a bound on a kernel's worst-case program: the tail is under a majorant, and boxes cover every case.
import { parseExpression } from '../../../bounds/expression/parse.js';
import { type ClaimReading, expressionReading } from '../../../bounds/expression/reading.js';
import type { VariableRange } from '../../certificate.js';
import type { Span, Spans } from '../region.js';
import { demand } from '../rejection.js';
import type { Replay } from '../replay.js';
import { rounding } from '../ranges/rounding.js';
import type { CheckedStep } from '../schema.js';
import { type Hinges, type Program, checkBox, heightAt } from './boxes.js';
import { checkOverEnvelope, envelopePremises } from './envelope.js';
import { Exponentials } from './exponentials.js';
import { Majorant } from './majorant.js';

type KernelStep = Extract<CheckedStep, { rule: 'kernel' }>;

const claimPattern = /^kernelRatio\(s, d, \[([^\]]*)\], \[([^\]]*)\], ([^<]*)\) <= ([^<]*)$/;
const mostPieces = 100;
const boxPremise = 'the stand-ins of a box bound the ratio on all of it (written out in docs/proofs/kernel.md)';

function readHinges(replay: Replay, ...lists: string[]): Hinges {
  const [knots, slopes] = lists.map((list) => list.split(',', mostPieces + 1).map((text) => replay.exact(text)));
  demand(knots.length <= mostPieces, `the kernel has more than ${mostPieces} pieces`);
  demand(
    knots.length === slopes.length && slopes.every((slope) => slope.gt(0)),
    'each knot must have one positive slope',
  );
  demand(
    knots.every((knot, i) => (i === 0 ? knot.equals(0) : knot.gt(knots[i - 1]))),
    'the knots must rise from 0',
  );
  return knots.map((knot, i) => ({ knot, bend: slopes[i].sub(slopes[i - 1] ?? 0) }));
}

/** From each corner to the next, or to infinity, M − P ≥ 0 is an inequality like any other. */
function checkOverExpression(
  replay: Replay,
  { corners, slopes, rate }: Majorant,
  tail: string,
  step: KernelStep,
): void {
  const { terms } = replay;
  const spansOf = (span: Span): Spans => new Map([['g', span]]);
  const under = replay.read(tail, spansOf({}));
  corners.forEach(({ at, value }, i) => {
    const [height, run] = [terms.number(value), terms.of('-', terms.variable('g'), terms.number(at))];
    const hi = corners[i + 1]?.at;
    const over = hi
      ? terms.of('+', height, terms.of('*', terms.number(slopes[i]), run))
      : terms.of('*', height, terms.of('exp', terms.of('*', terms.number(rate.neg()), run)));
    const claim = { term: terms.of('-', over, under), strict: false };
    replay.check(step.corners[i].proof, claim, spansOf({ lo: at, hi }), []);
  });
}

function isEnvelope(tail: string): boolean {
  const syntax = parseExpression(tail, ['g']);
  return syntax.kind === 'call' && syntax.name === 'envelope' && syntax.args[0].kind === 'variable';
}

function checkBoxes(replay: Replay, program: Program, given: unknown, spans: Spans): void {
  const step = replay.enter(given, spans);
  if (step.rule === 'split')
    return replay.split(step, spans).forEach(([proof, part]) => checkBoxes(replay, program, proof, part));
  demand(step.rule === 'pairs' || step.rule === 'delay', "the rule has no place among a kernel's boxes");
  checkBox(program, step.rule, spans.get('a') as Span, spans.get('b') as Span, step.digits);
}

/** For a claim that has been replayed. */
export function kernelReading(claim: string): ClaimReading {
  const [, knots, slopes, ...formulas] = claimPattern.exec(claim) ?? [];
  const read = (text: string): string => expressionReading(text, ['g']) ?? text;
  const [first, second] = [knots, slopes].map((list) => list.split(',').map(read).join(','));
  const readAs = `kernelRatio(s, d, [${first}], [${second}], ${read(formulas[0])}) <= ${read(formulas[1])}`;
  return readAs === claim ? {} : { readAs };
}

/** Returns the premises that the proof rests on. */
export function replayKernel(
  replay: Replay,
  claim: string,
  variables: readonly VariableRange[],
  proof: unknown,
): string[] {
  const [, knots, slopes, tail, limit] = claimPattern.exec(claim) ?? [];
  demand(limit, 'the claim must read kernelRatio(s, d, [KNOTS], [SLOPES], TAIL) <= BOUND');
  const ranges = variables.map(({ name, lo, hi, integer }) => [name, lo, hi, integer]);
  demand(
    JSON.stringify(ranges) === '[["s","0","1",false],["d","0","inf",false]]',
    'the ranges must be s = 0..1 and d = 0..inf',
  );
  const step = replay.enter(proof, new Map());
  demand(step.rule === 'kernel', 'the first step must be "kernel"');
  const hinges = readHinges(replay, knots, slopes);
  const bound = replay.exact(limit);
  const turn = replay.exact(step.turn);
  demand(bound.gt(0), 'the bound must be positive');
  demand(heightAt(hinges, turn).equals(1), 'G is not 1 at the turn');

  const corners = step.corners.map(({ at, value }) => ({ at: replay.exact(at), value: replay.exact(value) }));
  const majorant = new Majorant(corners, replay.exact(step.rate));
  const byEnvelope = isEnvelope(tail);
  if (byEnvelope) checkOverEnvelope(majorant, step.digits);
  else checkOverExpression(replay, majorant, tail, step);

  const load = hinges.reduce((sum, { knot, bend }) => sum.add(bend, knot.neg()), new Exponentials());
  const down = rounding(step.digits, false);
  const allowance = down.div(down.fraction(bound), load.bound(step.digits, true));
  const ages = new Map<string, Span>().set('a', { lo: turn }).set('b', { hi: turn });
  checkBoxes(replay, { hinges, majorant, allowance, known: new Map() }, step.boxes, ages);
  return [boxPremise, ...(byEnvelope ? envelopePremises : [])];
}
