// The shape of a certificate. A step is checked when the replay reaches it, so the steps inside it are left unknown.
import * as z from 'zod';
import { listOf } from './collections.js';
import { Rejection } from './rejection.js';

const text = z.string();
const inner = z.unknown();
const end = z.enum(['lo', 'hi']);
const goal = z.object({ expression: text, strict: z.boolean(), proof: inner });
const image = { lo: text, hi: text, open: listOf(end, 0, 2).optional() };
const condition = z.int().min(0);
const digits = z.int().min(20).max(25_000).default(24);

const unfolding = z.discriminatedUnion('by', [
  z.object({ by: z.literal('closed'), lo: text, hi: text, expression: text }),
  z.object({
    by: z.literal('panels'),
    lo: text,
    hi: text,
    panels: listOf(z.object({ to: text, by: z.enum(['rule', 'range', 'end']) })),
  }),
  z.object({ by: z.literal('tail'), lo: text, hi: text, last: z.int().min(1).max(100_000) }),
]);

export const headSchema = z.object({
  claim: text,
  variables: listOf(z.object({ name: text, lo: text, hi: text, integer: z.boolean() }), 0, 100),
  given: listOf(text, 0, 100).optional(),
  proof: inner,
});

export const stepSchema = z.discriminatedUnion('rule', [
  z.object({ rule: z.literal('split'), digits, variable: text, at: text, below: inner, above: inner }),
  z.object({ rule: z.literal('expand'), digits, unfoldings: listOf(unfolding, 0).optional(), rest: inner }),
  z.object({ rule: z.literal('recurrence'), digits, variable: text, base: inner, rest: inner }),
  z.object({
    rule: z.literal('series'),
    digits,
    expression: text,
    calls: listOf(z.object({ call: text, share: text })),
    terms: z.int().min(0).max(30),
    rest: inner,
  }),
  z.object({ rule: z.literal('lemma'), digits, goal, rest: inner }),
  z.object({ rule: z.literal('relax'), digits, variable: text, ...image, rest: inner }),
  z.object({ rule: z.literal('range'), digits }),
  z.object({ rule: z.literal('taylor'), digits, order: z.int().min(1).max(100), branches: z.boolean().optional() }),
  z.object({ rule: z.literal('slope'), digits, variable: text, end, rest: inner }),
  z.object({ rule: z.literal('product'), digits, factors: listOf(goal) }),
  z.object({ rule: z.literal('monotone'), digits, variable: text, end, derivative: goal, rest: inner }),
  z.object({
    rule: z.literal('minimum'),
    digits,
    variable: text,
    at: text,
    derivative: text,
    curvature: goal,
    value: goal,
  }),
  z.object({
    rule: z.literal('compare'),
    digits,
    by: z.enum(['squares', 'logs', 'exponentials']),
    larger: text,
    smaller: text,
    goal,
  }),
  z.object({ rule: z.literal('change'), digits, variable: text, to: text, lo: text, hi: text, goal }),
  z.object({ rule: z.literal('chain'), digits, links: listOf(inner) }),
  z.object({ rule: z.literal('peel'), digits, variable: text, end, face: inner, rest: inner }),
  z.object({ rule: z.literal('forget'), digits, condition, rest: inner }),
  z.object({ rule: z.literal('empty'), digits, condition, rest: inner }),
  z.object({ rule: z.literal('cases'), digits, expression: text, below: inner, above: inner }),
  z.object({ rule: z.literal('substitute'), digits, variable: text, to: text, from: text, ...image, rest: inner }),
  z.object({ rule: z.literal('induction'), digits, variable: text, base: inner, rest: inner }),
  z.object({ rule: z.literal('sum'), digits, terms: listOf(goal) }),
  z.object({
    rule: z.literal('concave'),
    digits,
    variable: text,
    derivative: text,
    curvature: goal,
    below: inner,
    above: inner,
  }),
  z.object({
    rule: z.literal('limit'),
    digits,
    variable: text,
    end,
    derivative: goal,
    regular: text,
    vanishing: listOf(z.object({ factor: text, power: text, logs: z.int().min(0).max(100), decay: text.optional() })),
    surplus: goal,
    rest: inner,
  }),
  z.object({
    rule: z.literal('kernel'),
    digits,
    corners: listOf(z.object({ at: text, value: text, proof: inner.optional() }), 2),
    rate: text,
    turn: text,
    boxes: inner,
  }),
  z.object({ rule: z.literal('pairs'), digits }),
  z.object({ rule: z.literal('delay'), digits }),
]);

export type Head = z.infer<typeof headSchema>;
export type CheckedStep = z.infer<typeof stepSchema>;
export type StepOf<Rule> = Extract<CheckedStep, { rule: Rule }>;
export type CheckedUnfolding = z.infer<typeof unfolding>;
export type CheckedGoal = z.infer<typeof goal>;

export function shaped<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new Rejection(`${what} is missing or malformed (${[...path, message].join(': ')})`);
}
