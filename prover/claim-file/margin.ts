// Curves of a claim's margin, in doubles. They are for the eye, and no verdict rests on them.
import { InputError, UndecidedError } from '../../bounds/errors.js';
import { evaluate } from '../../bounds/evaluate.js';
import { parseChain, parseCondition } from '../../bounds/expression/parse.js';
import { written } from '../../bounds/expression/reading.js';
import type { ClaimSyntax } from '../../bounds/expression/syntax.js';
import type { VariableRange } from '../certificate.js';
import { infiniteSign, parseRanges } from '../claims/ranges.js';
import { applied, type Definition } from './definitions.js';
import type { NamedClaim } from './read.js';

export interface MarginCurves {
  readonly variable: string;
  readonly integer: boolean;
  /** Each fixes the other variables as its label says. A margin of NaN is outside the claim's domain. */
  readonly curves: readonly { readonly label: string; readonly points: [x: number, margin: number][] }[];
  readonly witness?: [x: number, margin: number];
}

/** The margin over two variables, at the centres of a grid of cells. */
export interface MarginField {
  readonly axes: readonly { readonly variable: string; readonly from: number; readonly to: number }[];
  readonly cells: readonly { x1: number; x2: number; y1: number; y2: number; value: number }[];
  readonly witness?: [x: number, y: number];
}

type Claim = Pick<NamedClaim, 'claim' | 'ranges' | 'integers' | 'given'>;

const pointsInCurve = 80;
const cellsAcross = 28;
/** How much of an infinite range is drawn. */
const reach = 10;

/** The value of an expression as a double, or NaN if it has none. */
export function valueOf(text: string): number {
  try {
    const { value } = evaluate(text, 3);
    return (value.lo.toNumber() + value.hi.toNumber()) / 2;
  } catch (error) {
    if (error instanceof InputError || error instanceof UndecidedError) return NaN;
    throw error;
  }
}

/** The range as two doubles, cut to finite length around the value to be shown. */
function windowOf({ lo, hi }: VariableRange, shown = NaN): [number, number] {
  const [least, most] = [lo, hi].map((end) => (infiniteSign(end) === 0 ? valueOf(end) : undefined));
  const from = least ?? Math.min((most ?? reach / 2) - reach, shown - Math.abs(shown) / 4 || Infinity);
  return [from, most ?? Math.max((least ?? -reach / 2) + reach, shown + Math.abs(shown) / 4 || -Infinity)];
}

function at({ integer }: VariableRange, [from, to]: [number, number], share: number): number {
  const x = from + share * (to - from);
  return integer ? Math.round(x) : Number(x.toPrecision(12));
}

const literal = (x: number): string => x.toExponential().toUpperCase();

function marginOf(
  claim: string,
  domain: ReturnType<typeof parseRanges>,
  given: readonly string[],
): (point: Record<string, string>) => number {
  const names = domain.variables.map(({ name }) => name);
  const gapOf = ({ larger, smaller }: ClaimSyntax): Definition => ({
    parameters: names,
    body: `(${written(larger)}) - (${written(smaller)})`,
  });
  const links = parseChain(claim, names).map(gapOf);
  const conditions = [...domain.given, ...given].flatMap((text) => parseCondition(text, names)).map(gapOf);
  return (point) => {
    const values = names.map((name) => point[name]);
    const least = (gaps: Definition[]): number => Math.min(...gaps.map((gap) => valueOf(applied(gap, values))));
    return least(conditions) >= 0 ? least(links) : NaN;
  };
}

/** The margin along the first variable that has a range, for a few values of the others or for those of the witness. */
export function marginCurves(
  { claim, ranges, integers, given }: Claim,
  witness?: Record<string, string>,
): MarginCurves | undefined {
  const domain = parseRanges(ranges, integers);
  const along = domain.variables.find(({ lo, hi }) => lo !== hi);
  if (!along) return undefined;

  const marginAt = marginOf(claim, domain, given);
  const others = domain.variables.filter((other) => other !== along);
  const fixedAt = (share: number): Record<string, string> =>
    Object.fromEntries(
      others.map((other) => [
        other.name,
        other.lo === other.hi ? other.lo : String(Number(at(other, windowOf(other), share).toPrecision(3))),
      ]),
    );
  const settings = witness ? [witness] : [0.2, 0.5, 0.8].map(fixedAt);
  const labelled = new Map(
    settings.map((fixed) => [others.map(({ name }) => `${name} = ${fixed[name]}`).join(', '), fixed]),
  );
  const marked = witness && valueOf(witness[along.name]);
  const window = windowOf(along, marked);
  const grid = Array.from({ length: pointsInCurve + 1 }, (_, i) => at(along, window, i / pointsInCurve));
  const xs = [...new Set([...grid, ...(marked === undefined ? [] : [marked])])]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return {
    variable: along.name,
    integer: along.integer,
    curves: [...labelled].map(([label, fixed]) => ({
      label,
      points: xs.map((x) => [x, marginAt({ ...fixed, [along.name]: literal(x) })]),
    })),
    ...(witness && marked !== undefined && { witness: [marked, marginAt(witness)] }),
  };
}

/** Undefined unless just two variables have a range, and both are real. */
export function marginField(
  { claim, ranges, integers, given }: Claim,
  witness?: Record<string, string>,
): MarginField | undefined {
  const domain = parseRanges(ranges, integers);
  const free = domain.variables.filter(({ lo, hi }) => lo !== hi);
  if (free.length !== 2 || free.some(({ integer }) => integer)) return undefined;
  const marked = witness && free.map(({ name }) => valueOf(witness[name]));
  const windows = free.map((range, i) => windowOf(range, marked?.[i]));
  if (!windows.every(([from, to]) => Number.isFinite(to - from))) return undefined;
  const marginAt = marginOf(claim, domain, given);
  const fixed = Object.fromEntries(domain.variables.map(({ name, lo }) => [name, lo]));
  const fieldOver = (sides: readonly (readonly number[])[]): MarginField => {
    const [xs, ys] = sides.map(([from, to]) =>
      Array.from({ length: cellsAcross }, (_, i) => [i, i + 1].map((end) => from + ((to - from) * end) / cellsAcross)),
    );
    const cells = xs.flatMap(([x1, x2]) =>
      ys.map(([y1, y2]) => {
        const centre = { [free[0].name]: literal((x1 + x2) / 2), [free[1].name]: literal((y1 + y2) / 2) };
        return { x1, x2, y1, y2, value: marginAt({ ...fixed, ...centre }) };
      }),
    );
    const axes = sides.map(([from, to], i) => ({ variable: free[i].name, from, to }));
    return { axes, cells, ...(marked && { witness: [marked[0], marked[1]] }) };
  };
  const whole = fieldOver(windows);
  // Conditions such as y ≤ x may leave little of an infinite range, and then that part is drawn alone.
  const inside = whole.cells.filter(({ value }) => !Number.isNaN(value));
  if (inside.length === 0 || inside.length > whole.cells.length / 3) return whole;
  const ends = [inside.flatMap(({ x1, x2 }) => [x1, x2]), inside.flatMap(({ y1, y2 }) => [y1, y2])];
  return fieldOver(
    ends.map((all, i) => {
      const [[from, to], shown] = [windows[i], marked ? [...all, marked[i]] : all];
      if (infiniteSign(free[i].lo) === 0 && infiniteSign(free[i].hi) === 0) return [from, to];
      const slack = (to - from) / cellsAcross / 2;
      return [Math.max(from, Math.min(...shown) - slack), Math.min(to, Math.max(...shown) + slack)];
    }),
  );
}
