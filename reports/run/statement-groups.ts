// How a report groups the statements.
import type { StatementResult } from '../../checks/verify/statement.js';

export interface Part {
  /** Its anchor. No id of a statement has a capital, so the two never clash. */
  readonly anchor: string;
  readonly title: string;
  readonly introduction: string;
  readonly results: readonly StatementResult[];
}

export const isBeyond = ({ id }: { id: string }): boolean => id.startsWith('kernel-');
const isErratum = ({ id }: { id: string }): boolean => id.startsWith('erratum-');
const isRemark = ({ slip }: StatementResult): boolean => slip === 'wording';
const isConstant = ({ id }: { id: string }): boolean => /^(conjecture-|constant-|theorem-5-sharp$)/.test(id);

/** What kind of slip a refutation shows, if it is not a false claim. Version 0.1.0 marked an erratum by its id alone. */
export function slipOf(result: StatementResult): StatementResult['slip'] {
  if (result.verdict !== 'refuted') return undefined;
  return result.slip ?? (isErratum(result) ? 'misprint' : undefined);
}

/** The paper numbers its theorems, lemmas and claims in one sequence. */
function placeInPaper({ id }: StatementResult): number {
  return Number(/^(?:theorem|lemma|claim|fact)-(\d{1,3})/.exec(id)?.[1] ?? 1000);
}

export function partsOf(all: readonly StatementResult[]): Part[] {
  const numbered = all.filter((result) => ![isBeyond, isErratum, isConstant].some((is) => is(result)));
  const constants = all.filter(isConstant);
  return [
    {
      anchor: 'Constants',
      title: 'The constants',
      introduction: 'The figures that the paper gives, its conjecture, and the largest constant that is valid.',
      results: [/^conjecture/, /^theorem/, /^constant/].flatMap((kind) => constants.filter(({ id }) => kind.test(id))),
    },
    {
      anchor: 'Statements',
      title: 'Theorems, lemmas and claims',
      introduction: "In the order of the paper's numbering.",
      results: numbered.toSorted((a, b) => placeInPaper(a) - placeInPaper(b)),
    },
    {
      anchor: 'Errata',
      title: 'Misprints',
      introduction:
        'Each verdict is on the text as printed in the copy checked, which was converted from a PDF. The steps cover the corrected form too.',
      results: all.filter((result) => isErratum(result) && !isRemark(result)),
    },
    {
      anchor: 'Remarks',
      title: 'Remarks on the wording',
      introduction:
        'These are no fault of the paper. Each verdict is on a literal reading, which the context rules out.',
      results: all.filter((result) => isErratum(result) && isRemark(result)),
    },
    {
      anchor: 'Beyond',
      title: 'Beyond the paper',
      introduction:
        "These statements are minsum's own, and are left out of the paper's counts. The arguments that they assume have not been refereed.",
      results: all.filter(isBeyond),
    },
  ].filter(({ results }) => results.length > 0);
}
