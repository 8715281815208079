/** An expression as it was typed. Operators, constants and lists are calls too. It holds no arithmetic. */
export type Syntax = { readonly kind: 'number'; readonly text: string } | Variable | Call;

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
}

export interface Call {
  readonly kind: 'call';
  /** A name of `functions` or `constants`; one of + - * / ^; "neg"; or "list". */
  readonly name: string;
  readonly args: readonly Syntax[];
}

/** larger ≥ smaller, or larger > smaller. */
export interface ClaimSyntax {
  readonly larger: Syntax;
  readonly smaller: Syntax;
  readonly strict: boolean;
}

type Signatures = ReadonlyMap<string, readonly string[]>;

/** The functions that certificates of format 1 may call. No variable hides them. */
export const basicFunctions: Signatures = new Map([
  ['exp', ['x']],
  ['log', ['x']],
  ['sqrt', ['x']],
  ['abs', ['x']],
  ['min', ['x', 'y', '…']],
  ['max', ['x', 'y', '…']],
  ['poissonCdf', ['k', 'lambda']],
  ['binomialCdf', ['k', 'n', 'p']],
  ['bernoulliSumCdf', ['k', '[p1, p2, …]']],
  ['tailBound', ['g', 'c?']],
  ['envelope', ['g']],
  ['r', ['beta', 'c?']],
  ['claim21', ['a', 's', 'beta', 'c?']],
  ['integral', ['expression', 'x', 'from', 'to']],
]);

const ofOneArgument = `sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh
  log2 log10 erf erfc floor ceil factorial Gamma logGamma`.split(/\s+/);

/** The parameters of each function. One that ends in "?" may be left out, and "…" repeats. */
export const functions: Signatures = new Map([
  ...basicFunctions,
  ...ofOneArgument.map((name) => [name, ['x']] as const),
  ['log', ['x', 'base?']],
  ['binomial', ['n', 'k']],
  ['polygamma', ['m', 'x']],
  ['pow', ['base', 'exponent']],
  ['sum', ['expression', 'i', 'from', 'to']],
  ['product', ['expression', 'i', 'from', 'to']],
]);

/** The functions whose second argument names a variable of the first. */
export const binders: readonly string[] = ['integral', 'sum', 'product'];

/** The variables that the syntax depends on, with repeats. */
export function freeVariables(syntax: Syntax): string[] {
  if (syntax.kind !== 'call') return syntax.kind === 'variable' ? [syntax.name] : [];
  if (!binders.includes(syntax.name)) return syntax.args.flatMap(freeVariables);
  const [body, bound, ...ends] = syntax.args.map(freeVariables);
  return [...body.filter((name) => name !== bound[0]), ...ends.flat()];
}

/** Whether a name stands for a function. A variable hides any but the basic ones. */
export function isFunction(name: string, variables: readonly string[]): boolean {
  return basicFunctions.has(name) || (functions.has(name) && !variables.includes(name));
}

/** No variable hides these. */
export const constants: readonly string[] = ['e', 'pi', 'inf'];

export const variablePattern = /^[\p{L}_][\p{L}_\d]*$/u;

/** Where a name is not declared, another of its group that is will do. */
const synonyms = [
  ['g', 'γ', 'gamma'],
  ['beta', 'β', 'b'],
  ['lambda', 'λ'],
];

export function declaredAs(name: string, variables: readonly string[]): string | undefined {
  const group = synonyms.find((names) => names.includes(name) && name !== 'b') ?? [];
  return [name, ...group].find((candidate) => variables.includes(candidate));
}
