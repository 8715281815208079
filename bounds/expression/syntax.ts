/** An expression as it was typed. Operators, constants and lists are calls too. It holds no arithmetic. */
export type Syntax =
  { readonly kind: 'number'; readonly text: string } | { readonly kind: 'variable'; readonly name: string } | Call;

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

/** The parameters of each function. One that ends in "?" may be left out, and "…" repeats. */
export const functions: ReadonlyMap<string, readonly string[]> = new Map([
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
