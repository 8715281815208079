// Writes a claim as a goal for CoqInterval, and times its tactics on it.
import { parseChain, parseCondition, parseExpression } from '../../bounds/expression/parse.js';
import type { ClaimSyntax, Syntax } from '../../bounds/expression/syntax.js';
import type { Timed } from '../measure.js';
import { coqc } from './programs.js';

export interface Example {
  readonly name: string;
  readonly claim: string;
  /** As for --for, in the form x=lo..hi. */
  readonly ranges: readonly string[];
  readonly given?: string;
  /** The inequality in Coq's own words, where its tactic needs another form of it. */
  readonly inCoq?: string;
  /** The fastest that was found, among the example's own and those with machine floats and other degrees. */
  readonly tactic: string;
}

const renamed = new Map(Object.entries({ abs: 'Rabs', log: 'ln', pi: 'PI', neg: 'Ropp' }));

function term(syntax: Syntax): string {
  if (syntax.kind !== 'call') return syntax.kind === 'number' ? syntax.text : syntax.name;
  const { name, args } = syntax;
  const [a, b, c, d] = args.map(term);
  if (name === 'integral') return `(RInt (fun ${b} => ${a}) ${c} ${d})`;
  return '+-*/^'.includes(name) ? `(${a} ${name} ${b})` : `(${renamed.get(name) ?? name} ${a ?? ''})`;
}

const inequality = ({ smaller, larger, strict }: ClaimSyntax): string =>
  `${term(smaller)} ${strict ? '<' : '<='} ${term(larger)}`;

function goalOf({ claim, ranges, given, inCoq }: Example): string {
  const parts = ranges.map((range) => range.split(/=|\.\./));
  const names = parts.map(([name]) => name);
  const premises = parts.flatMap(([name, lo, hi]) => {
    const [from, to] = [lo, hi].map((end) => (end.endsWith('inf') ? [] : [term(parseExpression(end))]));
    return from.length + to.length > 0 ? [...from, name, ...to].join(' <= ') : [];
  });
  // The examples have no condition but an equation.
  if (given) premises.push(inequality(parseCondition(given, names)[0]).replace('<=', '='));
  const conclusion = inCoq ?? inequality(parseChain(claim, names)[0]);
  return `${names.map((name) => `forall ${name} : R, `).join('')}${[...premises, conclusion].join(' -> ')}`;
}

/** The least CPU time of the tactic over a few runs in one process. Loading and Qed are not timed. */
export function timeInCoq(example: Example, runs: number): Timed | undefined {
  const proof = `Goal ${goalOf(example)}.\nintros.\nTime (${example.tactic}).\n`;
  const library = proof.includes('RInt') ? 'From Coquelicot Require Import Coquelicot.\n' : '';
  const printed = coqc?.(`${library}${`${proof}Abort.\n`.repeat(runs - 1)}${proof}Qed.`);
  if (printed === undefined) return undefined;
  const times = [...printed.matchAll(/\(([\d.]+)u,([\d.]+)s\)/g)].map(
    ([, user, system]) => Number(user) + Number(system),
  );
  return { answer: 'proved', seconds: Math.min(...times) };
}
