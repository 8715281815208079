import type { Results } from '../../run/results.js';
import { type Chart, type Point, type Series, curves, dots, note } from '../chart.js';

const tails = [
  { id: 'constant-4.9102', label: 'c = 0 (Theorem 30)', colour: 'amber', dashes: '2 3' },
  { id: 'constant-4.642', label: 'c = 1 (Theorem 5)', colour: 'blue', dashes: '7 3' },
  { id: 'theorem-5-sharp', label: 'c = c*', colour: 'green' },
  { id: 'constant-4.5232', label: 'envelope', colour: 'purple', dashes: '9 3 2 3' },
  { id: 'constant-4.509', label: 'ideal (not valid)', colour: 'grey', width: 1 },
] as const;

type Tail = Series & { readonly id: string; readonly least: Point };

function tailsOf(results: Results, among: readonly (typeof tails)[number][]): Tail[] {
  return among.flatMap((tail) => {
    const points = results.points(tail.id, 'ratio', 'beta', 'ratio');
    if (points.length === 0) return [];
    const [beta, ratio] = ['beta', 'ratio'].map((name) => results.number(tail.id, name));
    return beta === undefined || ratio === undefined ? [] : [{ ...tail, points, least: [beta, ratio] as const }];
  });
}

/** The curves with their minima. `offsets` says how far above or below a minimum its value is written, if at all. */
function drawn(results: Results, found: Tail[], offsets: Record<string, number>): Pick<Chart, 'marks' | 'legend'> {
  const { marks, legend } = curves(found);
  const minima = found.map(({ id, least, colour }) => [
    dots([least], colour),
    id in offsets ? note(results.digits(id, 'ratio', 5) ?? '', least, colour, { dy: offsets[id] }) : null,
  ]);
  return { legend, marks: [...marks, ...minima] };
}

export function ratioCurves(results: Results): Chart | undefined {
  const found = tailsOf(results, tails);
  if (found.length === 0) return undefined;
  const offsets = { 'constant-4.9102': -13, 'constant-4.642': -13, 'theorem-5-sharp': -13, 'constant-4.509': 13 };
  return {
    title: 'The ratio that each tail gives',
    caption: 'The ratio of Theorem 17 as β varies; a dot marks each minimum.',
    x: { label: 'β' },
    y: { label: 'β·r(β)', domain: [4.4, 5.3] },
    ...drawn(results, found, offsets),
  };
}

export function ratioMinima(results: Results): Chart | undefined {
  const found = tailsOf(results, tails.slice(2));
  if (found.length < 2) return undefined;
  return {
    title: 'The best tails, close up',
    caption: 'The lowest curves again, around their minima.',
    x: { label: 'β', domain: [1.9, 2.2] },
    y: { label: 'β·r(β)', domain: [4.5, 4.55] },
    ...drawn(results, found, { 'theorem-5-sharp': -13, 'constant-4.5232': 13, 'constant-4.509': 13 }),
  };
}
