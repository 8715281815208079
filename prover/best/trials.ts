import { Rational } from '../../bounds/arithmetic/rational.js';
import { DomainError, InputError, UndecidedError, within } from '../../bounds/errors.js';
import { parseChain, parseCondition } from '../../bounds/expression/parse.js';
import { type ClaimReading, claimReading, written } from '../../bounds/expression/reading.js';
import { type ClaimSyntax, freeVariables } from '../../bounds/expression/syntax.js';
import { readDomain } from '../claims/domain.js';
import { parseRanges } from '../claims/ranges.js';
import { rangeIn } from '../goals/box.js';
import { type ProofResult, type ProveOptions, prove } from '../prove.js';
import type { Bracket } from './bracket.js';

/** What `searchBest` is to find: give one of `largest` and `smallest`. The rest is as for `prove`. */
export interface BestOptions extends ProveOptions {
  /** The constant and its range, such as "c=1..20". */
  readonly largest?: string;
  readonly smallest?: string;
  /** The relative width to reach is 10^−digits. The default is 20. */
  readonly digits?: number;
  /** Called before each value is tried. */
  readonly onTrial?: (value: string) => void;
}

/** The claim as a function of t, which is the constant or its negative, so that the largest t is always wanted. */
export class Trials {
  readonly name: string;
  readonly range: Bracket;
  readonly reading: ClaimReading;
  private readonly sign: number;
  /** The conditions that open the ends of the constant's range. */
  private readonly openEnds: string[];
  private readonly names: string[];
  /** The other conditions that mention the constant. */
  private readonly conditions: string[];

  constructor(
    private readonly claim: string,
    private readonly ranges: readonly string[],
    private readonly options: BestOptions,
  ) {
    const { largest, smallest, integers = [], given = [] } = options;
    const typed = largest ?? smallest;
    if (typed === undefined || (largest !== undefined && smallest !== undefined)) {
      throw new InputError('name the constant with one of --largest and --smallest, as in --largest c=0..10');
    }
    const own = within('the constant', () => parseRanges([typed], []));
    const { box, stretches } = readDomain(own.variables);
    this.name = own.variables[0].name;
    if (stretches.size > 0) throw new InputError(`the range of ${this.name} must end in decimals, fractions or inf`);
    const { lo, hi } = rangeIn(box, this.name);
    this.sign = largest === undefined ? -1 : 1;
    this.range = this.sign > 0 ? { lo, hi } : { lo: hi?.neg(), hi: lo?.neg() };
    this.openEnds = own.given;

    const all = parseRanges([...ranges, typed], integers);
    this.names = all.variables.map(({ name }) => name);
    // A fault in the input shows here, so that a later error can only be about one value of the constant.
    try {
      prove(claim, [...ranges, typed], { ...options, budget: 1, replay: false });
    } catch (error) {
      if (!(error instanceof DomainError)) throw error;
    }
    const mentions = (links: ClaimSyntax[]): boolean =>
      links.some(({ larger, smaller }) => [larger, smaller].flatMap(freeVariables).includes(this.name));
    const conditions = [...all.given.filter((condition) => !own.given.includes(condition)), ...given];
    this.conditions = conditions.filter((condition) => mentions(parseCondition(condition, this.names)));
    if (!mentions(parseChain(claim, this.names)) && this.conditions.length === 0)
      throw new InputError(`the claim does not mention ${this.name}`);
    this.reading = claimReading(claim, all.variables, [...all.given, ...given]);
  }

  valueAt(t: Rational): Rational {
    return t.mul(this.sign);
  }

  private span({ lo, hi }: Bracket): string {
    const ends = [lo ? this.valueAt(lo) : -this.sign * Infinity, hi ? this.valueAt(hi) : this.sign * Infinity];
    return `${this.name}=${(this.sign > 0 ? ends : ends.reverse()).join('..').replaceAll('Infinity', 'inf')}`;
  }

  /** The verdict for all t in the bracket, or the reason why there is none. */
  private attempt(
    claim: string,
    ranges: readonly string[],
    over: Bracket,
    options: ProveOptions,
  ): ProofResult | string {
    try {
      const result = prove(claim, [...ranges, this.span(over)], options);
      if (result.verdict === 'undecided') return result.reason;
      return result.verdict === 'proved' && result.caveat ? result.caveat : result;
    } catch (error) {
      if (error instanceof InputError || error instanceof UndecidedError) return error.message;
      throw error;
    }
  }

  over(bracket: Bracket, more: ProveOptions): ProofResult | string {
    const given = [...this.openEnds, ...(this.options.given ?? [])];
    return this.attempt(this.claim, this.ranges, bracket, { ...this.options, given, ...more });
  }

  /** Whether this point refutes the claim for all t from `from` on; or else a t at which it does not. */
  failsFrom(from: Rational, witness: Record<string, string>): boolean | Rational {
    const point = Object.entries(witness).flatMap(([name, value]) => (name === this.name ? [] : `${name}=(${value})`));
    const { budget, precision, replay, onProgress } = this.options;
    let exception: Rational | undefined;
    const holds = ({ larger, smaller, strict }: ClaimSyntax): boolean => {
      const claim = `${written(larger)} ${strict ? '>' : '>='} ${written(smaller)}`;
      const options = { budget, precision, replay, onProgress, given: this.openEnds };
      const result = this.attempt(claim, point, { lo: from, hi: this.range.hi }, options);
      if (typeof result === 'string') return false;
      if (result.verdict === 'refuted') exception = this.valueAt(Rational.of(result.witness[this.name]));
      return result.verdict === 'proved';
    };
    const fails = ({ larger, smaller, strict }: ClaimSyntax): boolean =>
      holds({ larger: smaller, smaller: larger, strict: !strict });
    const staysInDomain = this.conditions.flatMap((condition) => parseCondition(condition, this.names)).every(holds);
    return (staysInDomain && parseChain(this.claim, this.names).some(fails)) || (exception ?? false);
  }
}
