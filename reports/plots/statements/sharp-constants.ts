import type { Results } from '../../run/results.js';
import { type Chart, type Point, dots, level, note } from '../chart.js';

const id = 'theorem-5-sharp';
const conjectured = 13.3;

export function sharpConstants(results: Results): Chart | undefined {
  const points = Object.keys(results.get(id)?.figures ?? {}).flatMap((name): Point[] => {
    const c = /^c_\d{1,3}$/.test(name) ? results.number(id, name) : undefined;
    return c === undefined ? [] : [[Number(name.slice(2)), c]];
  });
  if (points.length === 0) return undefined;
  const last = Math.max(...points.map(([k]) => k));
  const [short, enough] = [true, false].map((below) => points.filter(([, c]) => c < conjectured === below));
  return {
    title: 'The largest c that each k allows',
    caption: 'A valid c must be under every point, so the lowest point is c*.',
    x: { label: 'Requirement k', domain: [0, last + 1] },
    y: { label: 'Largest valid c', nice: true },
    legend: [
      { label: 'allows 13.3', colour: 'blue', shape: 'ring' },
      { label: 'does not', colour: 'red', shape: 'dot' },
    ],
    marks: [
      level(conjectured),
      note('conjectured: 13.3', [last + 1, conjectured], 'ink', { textAnchor: 'end', dy: -10 }),
      dots(enough, 'paper', { r: 3, stroke: 'var(--blue)', strokeWidth: 1.5 }),
      dots(short, 'red', { r: 4 }),
    ],
  };
}
