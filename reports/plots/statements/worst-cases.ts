import type { Results } from '../../run/results.js';
import { type Chart, curves } from '../chart.js';

const programs = [
  { id: 'claim-12', label: 'Claim 12', colour: 'blue' },
  { id: 'claim-15', label: 'Claim 15', colour: 'amber', dashes: '2 3' },
  { id: 'lemma-20', label: 'Lemma 20', colour: 'red', dashes: '7 3' },
  { id: 'lemma-24', label: 'Lemma 24', colour: 'green', width: 1 },
  { id: 'theorem-31', label: 'Theorem 31', colour: 'purple', dashes: '9 3 2 3' },
] as const;

export function worstCases(results: Results): Chart | undefined {
  const { marks, legend } = curves(
    programs.map((program) => ({
      ...program,
      points: results.points(program.id, 'worstCase', 'horizon', 'share').filter(([horizon]) => horizon >= 1),
    })),
  );
  if (marks.length === 0) return undefined;
  return {
    title: 'How tight the worst-case programs are',
    caption: 'The worst value that a search found, as a share of the stated bound.',
    x: { label: 'Slots allowed (log scale)', type: 'log', base: 2, tickFormat: 'd' },
    y: { label: 'Found ÷ bound', nice: true, insetTop: 6 },
    legend,
    marks,
  };
}
