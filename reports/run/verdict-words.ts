// How a verdict is put into words, the same in every output.
import { Decimal } from 'decimal.js';
import type { Basis, StatementResult } from '../../checks/verify/statement.js';
import { slipOf } from './statement-groups.js';

export const basisWords: Record<Basis, { readonly short: string; readonly meaning: string }> = {
  formal: {
    short: 'in Coq',
    meaning: 'Coq’s kernel checked the whole statement in this run, apart from what it assumes',
  },
  machine: { short: 'by machine', meaning: 'the machine’s checks carry it, with any premises named' },
  argument: {
    short: 'by argument',
    meaning: 'a written argument carries it, and the machine checked only steps or samples',
  },
};

/** What follows the verdict, as in "proved by machine" or "refuted as printed". */
export function qualifierOf(result: StatementResult): string | undefined {
  const slip = slipOf(result);
  if (slip) return slip === 'misprint' ? 'as printed' : 'if read literally';
  return result.basis && basisWords[result.basis].short;
}

export function verdictText(result: StatementResult): string {
  return [result.verdict, qualifierOf(result)].filter(Boolean).join(' ');
}

export function basisText({ basis }: StatementResult): string | undefined {
  return basis && `${basis}: ${basisWords[basis].meaning}`;
}

/** For a result whose formal proof was not checked in this run. */
export function shippedProofText({ formal, basis }: StatementResult): string | undefined {
  return formal && basis !== 'formal' ? 'A formal proof ships; minsum verify --formal has Coq check it.' : undefined;
}

/** The part of its bound that the nearest case left unused, rounded up. */
export function nearness({ nearest }: { readonly nearest?: string } = {}): string | undefined {
  return nearest && `${new Decimal(nearest).mul(100).toSignificantDigits(2, Decimal.ROUND_CEIL)}%`;
}

export function nearnessText(sampled?: { readonly nearest?: string }): string | undefined {
  const gap = nearness(sampled);
  return gap && (gap === '0%' ? 'a case met its bound exactly' : `a case came within ${gap} of its bound`);
}
