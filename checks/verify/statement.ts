import type { EnclosureJson } from '../../bounds/arithmetic/enclosure.js';
import type { Certificate } from '../certificate.js';

export type Verdict = 'proved' | 'refuted' | 'tested' | 'cited' | 'undecided';

export interface CheckSettings {
  readonly seed: number;
  /** Sampled cases for each property. */
  readonly runs: number;
}

/** What the sampled part of a check saw. */
export interface Sampling {
  readonly seed: number;
  /** Discarded cases do not count. */
  readonly cases: number;
  /** A lower bound on the least margin seen, as decimal text. */
  readonly smallestSlack: string;
}

/** Rows for a plot or a table. The numbers are doubles, for display only. */
export type Table = readonly Readonly<Record<string, number | string>>[];

/** What a check found. It is plain JSON. */
export interface Finding {
  readonly verdict: Verdict;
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
  /** Where it stands in the paper. */
  readonly source: string;
  /** Ids of the statements that it rests on. */
  readonly uses: readonly string[];
  /** The verdict that a run is expected to reach. */
  readonly recorded: Verdict;
  /** Whether its summary is among the findings that a reader sees first. */
  readonly headline?: boolean;
}

export interface Statement extends StatementInfo {
  check(settings: CheckSettings): Finding | Promise<Finding>;
}

export type StatementResult = StatementInfo & Finding;
