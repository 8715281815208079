// The certificate format. docs/reference/certificates.md gives the meaning of each rule. Numbers and expressions are text.

/** The format of a certificate that uses nothing newer. Every release reads it. */
export const certificateFormat = 1;
export const latestFormat = 2;

/** The ends are expressions without variables, or "inf" and "-inf". */
export interface VariableRange {
  name: string;
  lo: string;
  hi: string;
  integer: boolean;
}

/** A claim with its proof, as plain JSON. `prove` writes one, and `recheck` replays it. */
export interface Certificate {
  format: number;
  claim: string;
  variables: VariableRange[];
  /** Side conditions. The claim is proved only where all of them hold. */
  given?: string[];
  proof: Step;
}

/** expression ≥ 0 on the current box, or > 0 if strict. */
export interface Goal {
  expression: string;
  strict: boolean;
  proof: Step;
}

/** A corner of the function that takes a tail's place. `proof` puts the tail under it as far as the next corner. */
export interface Corner {
  at: string;
  value: string;
  proof?: Step;
}

export type End = 'lo' | 'hi';

/** A real range. The ends in `open` do not belong to it. */
export interface Image {
  lo: string;
  hi: string;
  open?: End[];
}

/** factor·d^power·ln(d)^logs·exp(−decay/d), which tends to 0 with the distance d from an end. */
export interface Vanishing {
  factor: string;
  power: string;
  logs: number;
  decay?: string;
}

/** A part of the range of an integral, scaled to run from 0 to 1. It starts where the last one ended. */
export interface Panel {
  to: string;
  by: 'rule' | 'range' | 'end';
}

/**
 * What stands for an integral, or for a sum that cannot be written out. With `closed`, `lo` and `hi` hold the bound
 * variable; otherwise they hold what a formula leaves out.
 */
export type Unfolding = { lo: string; hi: string } & (
  { by: 'closed'; expression: string } | { by: 'panels'; panels: Panel[] } | { by: 'tail'; last: number }
);

export type Comparison = 'squares' | 'logs' | 'exponentials';

/**
 * A proof that the current expression F is defined and not negative (positive, if strict) on the current box,
 * wherever the current conditions hold.
 */
export type Step = { digits?: number } & (
  | { rule: 'split'; variable: string; at: string; below: Step; above: Step }
  | { rule: 'expand'; unfoldings?: Unfolding[]; rest: Step }
  | { rule: 'recurrence'; variable: string; base: Step; rest: Step }
  | { rule: 'series'; expression: string; calls: { call: string; share: string }[]; terms: number; rest: Step }
  | { rule: 'lemma'; goal: Goal; rest: Step }
  | ({ rule: 'relax'; variable: string; rest: Step } & Image)
  | { rule: 'range' }
  | { rule: 'taylor'; order: number; branches?: boolean }
  | { rule: 'slope'; variable: string; end: End; rest: Step }
  | { rule: 'product'; factors: Goal[] }
  | { rule: 'monotone'; variable: string; end: End; derivative: Goal; rest: Step }
  | { rule: 'minimum'; variable: string; at: string; derivative: string; curvature: Goal; value: Goal }
  | { rule: 'compare'; by: Comparison; larger: string; smaller: string; goal: Goal }
  | { rule: 'change'; variable: string; to: string; lo: string; hi: string; goal: Goal }
  | { rule: 'chain'; links: Step[] }
  | { rule: 'peel'; variable: string; end: End; face: Step; rest: Step }
  | { rule: 'forget'; condition: number; rest: Step }
  | { rule: 'empty'; condition: number; rest: Step }
  | { rule: 'cases'; expression: string; below: Step; above: Step }
  | ({ rule: 'substitute'; variable: string; to: string; from: string; rest: Step } & Image)
  | { rule: 'induction'; variable: string; base: Step; rest: Step }
  | { rule: 'sum'; terms: Goal[] }
  | { rule: 'concave'; variable: string; derivative: string; curvature: Goal; below: Step; above: Step }
  | {
      rule: 'limit';
      variable: string;
      end: End;
      derivative: Goal;
      regular: string;
      vanishing: Vanishing[];
      surplus: Goal;
      rest: Step;
    }
  | { rule: 'kernel'; corners: Corner[]; rate: string; turn: string; boxes: Step }
  | { rule: 'pairs' | 'delay' }
);
