// The grammar gives every formula one reading, which stored certificates rely on. Here a formula that a person has
// just typed is refused if they may well have meant another. docs/reference/expressions.md lists the cases.
import { plainTokens } from './notation/plain.js';
import { declaredAs, functions, isFunction } from './syntax.js';
import { type Token, plainNumber, tokenize, twoReadings } from './tokens.js';

interface Formula {
  readonly source: string;
  readonly tokens: readonly Token[];
  readonly variables: readonly string[];
  /** The names that stand somewhere without a bracket after them. */
  readonly values: ReadonlySet<string>;
  /** For the left and the right side, whether e stands in it as a number, as in e − 1 or e², and not only as in e^x. */
  readonly usesE: readonly boolean[];
  /** The place of the comparison, or else the end. */
  readonly middle: number;
}

/** What is in doubt, then how to write each reading. */
type Doubt = [typed: string, one: string, other: string];

type Rule = (formula: Formula, at: number) => Doubt | undefined;

/** 2e-1 is 0.2, or 2·e − 1. It is a number unless something speaks for the sum. */
const exponentOrSum: Rule = ({ source, tokens, variables, usesE, middle }, at) => {
  const { text } = tokens[at];
  const [, factor, letter, sign, term] = /^([\d.]+)([eE])([+-]?)(\d+)$/.exec(text) ?? [];
  if (!factor) return undefined;
  const doubt = (): Doubt => [text, plainNumber(text), `${factor}*${letter}${sign && ` ${sign} `}${term}`];
  if (variables.includes(sign ? letter : letter + term)) return doubt();
  // Nobody writes 1e for e, or pads a term with zeros as programs pad an exponent.
  const isConstant = letter === 'e' || /(?<![\w.])E\b/.test(source);
  if (!isConstant || !sign || factor === '1' || term.startsWith('0')) return undefined;
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  // Brackets of its own are needless around a number, and needed around a sum.
  const isBracketed = before?.text === '(' && after?.text === ')' && !functions.has(tokens[at - 2]?.text);
  if (usesE.includes(true) && (isBracketed || term === '1' || (sign === '+' && Number(term) <= 20))) return doubt();
  // A tolerance is most often 1 or 5 times a power of ten, and small.
  if (!/^([2-46-9]|[1-9]\d)$/.test(factor) || Number(term) > 4) return undefined;
  const isFactor = after !== undefined && (after.kind === 'name' || after.text === '(');
  return term === '1' || isBracketed || isFactor || usesE[Number(at > middle)] ? doubt() : undefined;
};

const functionNames = new Set(['gamma', 'Gamma', 'Γ', 'zeta', 'ζ']);

/** f(x) is a product, or a function that minsum does not have. A product needs no brackets around one symbol. */
const productOrCall: Rule = ({ tokens, variables, values }, at) => {
  const [{ kind, text }, open, inner, close] = tokens.slice(at, at + 4);
  if (kind !== 'name' || open?.text !== '(' || isFunction(text, variables)) return undefined;
  const isSingle = close?.text === ')';
  if (!isSingle && !(functionNames.has(text) && !values.has(text))) return undefined;
  const argument = isSingle ? inner.text : '…';
  const product = `${declaredAs(text, variables) ?? text}*${isSingle ? argument : '(…)'}`;
  const call = text === 'e' ? `exp(${argument})` : `a function ${text} of ${argument}, which minsum does not have`;
  return [`${text}(${argument})`, product, call];
};

/** x²^3 is (x²)³ to the eye, and x^(2^3) to the grammar. */
const stackedPowers: Rule = ({ source, tokens }, at) => {
  const [{ kind, text, column }, next] = tokens.slice(at, at + 2);
  if (kind !== 'number' || next?.text !== '^' || /[\d.]/.test(source[column - 1])) return undefined;
  const exponent = source[column - 1] === '⁻' ? `(-${text})` : text;
  return ['a power of a superscript', `(a^${exponent})^b`, `a^(${exponent}^b)`];
};

/** The two numbers about a sign, if the first is whole and no space parts them. */
function digitsAbout({ source, tokens }: Formula, at: number): [string, string] | undefined {
  const [left, { column }, right] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  const isTight = /^\d.\d$/.test(source.slice(column - 2, column + 1));
  return isTight && /^\d+$/.test(left.text) && right.kind === 'number' ? [left.text, right.text] : undefined;
}

/** 0·5 is a half in British print, and nobody multiplies by 0 or by 05. */
const raisedPoint: Rule = (formula, at) => {
  const [left, right] = (formula.tokens[at].text === '*' && digitsAbout(formula, at)) || [];
  const dot = formula.source[formula.tokens[at].column - 1];
  const isOdd = right !== undefined && '·⋅'.includes(dot) && (left === '0' || /^0\d/.test(right));
  return isOdd ? [`${left}${dot}${right}`, `${left}.${right}`, `${left}*${right}`] : undefined;
};

/** The places of the commas that belong to the bracket at `open`. */
function commasOf(tokens: readonly Token[], open: number): number[] {
  const commas: number[] = [];
  for (let at = open + 1, depth = 1; depth > 0; at++) {
    const { text } = tokens[at];
    depth += Number('(['.includes(text)) - Number(')]'.includes(text));
    if (depth === 1 && text === ',') commas.push(at);
  }
  return commas;
}

/** 1,000 is one number or two. A leading zero speaks for one, and so does a space after another comma of the call. */
const commaInNumber: Rule = (formula, at) => {
  const { source, tokens } = formula;
  const parameters = tokens[at].text === '[' ? ['…'] : tokens[at].text === '(' && functions.get(tokens[at - 1]?.text);
  if (!parameters) return undefined;
  const commas = commasOf(tokens, at);
  const hasSpare = commas.length >= parameters.filter((name) => !/[?…]$/.test(name)).length;
  const isSpaced = hasSpare && commas.some((comma) => /\s/.test(source[tokens[comma].column]));
  for (const comma of commas) {
    const [left, right] = digitsAbout(formula, comma) ?? [];
    if (left === undefined || right === undefined) continue;
    const thousands = /^[1-9]\d{0,2}$/.test(left) && /^\d{3}(\.|$)/.test(right) ? [left + right] : [];
    const joined = [...thousands, ...(right.includes('.') ? [] : [`${left}.${right}`])];
    // Nobody takes the logarithm of 0 or 1 to a base.
    const isOdd = tokens[at - 1]?.text === 'log' && commas.length === 1 && comma === at + 2 && Number(left) < 2;
    if (joined.length > 0 && (isSpaced || isOdd || /^0\d/.test(right)))
      return [`${left},${right}`, `one number, ${joined.join(' or ')}`, `two, ${left}, ${plainNumber(right)}`];
  }
  return undefined;
};

/** gamma stands for g, but beside g it may be something else, such as Euler's constant. */
const twoNames: Rule = ({ tokens, variables, values }, at) => {
  const { text } = tokens[at];
  const name = declaredAs(text, variables);
  const isMixed = name !== undefined && name !== text && values.has(name);
  return isMixed ? [`${text} beside ${name}`, name, `another quantity, with --for ${text}=…`] : undefined;
};

const rules = [exponentOrSum, productOrCall, stackedPowers, raisedPoint, commaInNumber, twoNames];

/** Throws InputError, with both spellings, at the first place that has two readings. The text is known to parse. */
export function refuseTwoReadings(source: string, variables: readonly string[] = []): void {
  const tokens = plainTokens(source, tokenize(source), variables);
  const relation = tokens.findIndex(({ text }) => /^[<>]/.test(text));
  const middle = relation < 0 ? tokens.length : relation;
  const usesE = [tokens.slice(0, middle), tokens.slice(middle)].map((side) =>
    side.some(({ text }, i) => text === 'e' && (side[i + 1]?.text !== '^' || side[i + 2].kind === 'number')),
  );
  const values = new Set(tokens.filter((_, i) => tokens[i + 1]?.text !== '(').map(({ text }) => text));
  const formula = { source, tokens, variables, values, usesE, middle };
  tokens.forEach(({ column }, at) => {
    for (const rule of rules) {
      const doubt = rule(formula, at);
      if (doubt) throw twoReadings(source, column, ...doubt);
    }
  });
}
