// The certificate format. docs/reference/certificates.md gives the meaning of each rule. Numbers and expressions are text.

export const certificateFormat = 1;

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

export type Comparison = 'squares' | 'logs' | 'exponentials';

/** A proof that the current expression F is defined and not negative (positive, if strict) on the current box. */
export type Step = { digits?: number } & (
  | { rule: 'split'; variable: string; at: string; below: Step; above: Step }
  | { rule: 'expand'; rest: Step }
  | { rule: 'lemma'; goal: Goal; rest: Step }
  | { rule: 'relax'; variable: string; lo: string; hi: string; rest: Step }
  | { rule: 'range' }
  | { rule: 'taylor'; order: number }
  | { rule: 'slope'; variable: string; end: End; rest: Step }
  | { rule: 'product'; factors: Goal[] }
  | { rule: 'monotone'; variable: string; end: End; derivative: Goal; rest: Step }
  | { rule: 'minimum'; variable: string; at: string; derivative: string; curvature: Goal; value: Goal }
  | { rule: 'compare'; by: Comparison; larger: string; smaller: string; goal: Goal }
  | { rule: 'change'; variable: string; to: string; lo: string; hi: string; goal: Goal }
  | { rule: 'kernel'; corners: Corner[]; rate: string; turn: string; boxes: Step }
  | { rule: 'pairs' | 'delay' }
);
