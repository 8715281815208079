import type { EnclosureJson } from '../../bounds/arithmetic/enclosure.js';
import type { Certificate, VariableRange } from '../../prover/certificate.js';
import type { Property } from '../sampling/property.js';

export const verdicts = ['proved', 'refuted', 'tested', 'cited', 'undecided'] as const;
/**
 * `proved` holds on the whole domain, given its named premises. `refuted` has an exact witness. `tested` held on every
 * sampled case. `cited` is beyond computation, and `undecided` ran out of budget.
 */
export type Verdict = (typeof verdicts)[number];

export const bases = ['formal', 'machine', 'argument'] as const;
/**
 * What carries a proof or a refutation: Coq's kernel, for the whole statement; the machine's checks, joined by short
 * named premises; or a written argument, of which the machine checked only steps.
 */
export type Basis = (typeof bases)[number];

export interface CheckSettings {
  readonly seed: number;
  /** Sampled cases for each property. A costly property takes a fixed part of them. */
  readonly runs: number;
}

/** What the sampled part of a check saw. */
export interface Sampling {
  readonly seed: number;
  /** Discarded cases do not count. */
  readonly cases: number;
  /** A lower bound on the least margin seen, as decimal text. */
  readonly smallestSlack: string;
  /** An upper bound on the same margin: some case came at least this near. Version 0.1.0 did not record it. */
  readonly nearest?: string;
}

/** A sampled case on which a step failed, or could not be decided. */
export interface Failure {
  /** Which of the run's cases it was, counted from 0. */
  readonly index: number;
  readonly step: string;
  /** Negative for certain, unless the step was left open. */
  readonly slack?: EnclosureJson;
  /** The case, after shrinking. */
  readonly input: unknown;
}

/** What the cases of one property showed. Tallies of disjoint sets of cases add up. */
export interface Tally {
  readonly property: string;
  /** The steps that were checked on them. */
  readonly steps: readonly string[];
  /** Cases on which every step held. */
  readonly cases: number;
  /** Draws that missed a hypothesis, and were drawn again. */
  readonly discarded: number;
  /** A lower bound on the least margin of the claim itself, as decimal text. */
  readonly smallestSlack?: string;
  /** An upper bound on the same margin. */
  readonly nearest?: string;
  /** A costly property takes one case for this many runs. */
  readonly runsPerCase?: number;
  /** The first case that failed. */
  readonly failure?: Failure;
  /** The first case that no precision decided. */
  readonly open?: Failure;
}

/** Rows for a plot or a table. The numbers are doubles, for display only. */
export type Table = readonly Readonly<Record<string, number | string>>[];

/** What a check found. It is plain JSON. */
export interface Finding {
  readonly verdict: Verdict;
  /** What carries a `proved` or `refuted` verdict. Version 0.1.0 did not record it. */
  readonly basis?: Basis;
  /** A sentence or two, with the figures that were computed. */
  readonly summary: string;
  /** Every premise that the machine did not establish. One that is a statement starts with its id and a colon. */
  readonly assumes: readonly string[];
  /** Each step that was checked. */
  readonly checked: readonly string[];
  /** Exact values at which the claim fails. */
  readonly witness?: Readonly<Record<string, string>>;
  readonly sampling?: Sampling;
  readonly figures?: Readonly<Record<string, EnclosureJson>>;
  readonly tables?: Readonly<Record<string, Table>>;
  readonly certificates?: readonly Certificate[];
}

export interface StatementInfo {
  readonly id: string;
  readonly title: string;
  /** The claim in words. */
  readonly claim: string;
  /** The claim in TeX. */
  readonly formula: string;
  /** The numbers that the claim ranges over, such as "γ ≥ 1" or "whole k ≥ 1". A proof must cover them. */
  readonly domain?: readonly string[];
  /** Where it stands in the paper. */
  readonly source: string;
  /** Ids of the statements that it rests on. */
  readonly uses: readonly string[];
  /** The verdict that a run is expected to reach. */
  readonly recorded: Verdict;
  /** Whether its summary is among the findings that a reader sees first. */
  readonly headline?: boolean;
  /** Marks a claim that is false only as printed: by a misprint, or by a literal reading of sound wording. */
  readonly slip?: 'misprint' | 'wording';
}

/** The ranges on which the steps of a proof were checked, and the cases into which it was split. */
export interface ProofRanges {
  readonly steps: readonly { step: string; variables: readonly VariableRange[]; within?: VariableRange }[];
  readonly cases: readonly VariableRange[];
}

/** A finding, before its ranges have been held against the statement's domain. */
export interface Conclusion extends Finding {
  readonly ranges?: ProofRanges;
}

/** A claim of the paper, or one of your own, with the means to check it. */
export interface Statement extends StatementInfo {
  /** The variables that only its proof has, in the words of `domain`. Its steps must cover these too. */
  readonly auxiliary?: readonly string[];
  /** Everything but the sampling. Its verdict stands only if every property holds on every case. */
  check(settings: CheckSettings): Conclusion | Promise<Conclusion>;
  readonly properties?: readonly Property[];
}

/** A statement with its verdict, the evidence for it, and the premises that it assumes. */
export interface StatementResult extends StatementInfo, Finding {
  /** One for each sampled property; `sampling` is their total. */
  readonly tallies?: readonly Tally[];
  /** The Coq text of its formal proof's statements, which the command line adds. Only `basis` says that Coq ran. */
  readonly formal?: { readonly statements: readonly string[]; readonly definitions: readonly string[] };
  /** What its own check gave, where a failed case or a weaker statement has overruled that. */
  readonly overruled?: Pick<Finding, 'verdict' | 'basis' | 'summary'>;
}
