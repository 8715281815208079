// A certificate has format 1 unless it uses something that a reader of that format would misread or not understand.
import { type Certificate, certificateFormat, latestFormat } from './certificate.js';

// These lists are the language of format 1, and never grow.
const rules =
  'split expand lemma relax range taylor slope product monotone minimum compare change kernel pairs delay'.split(' ');
const functions = 'exp log ln sqrt abs min max poissonCdf binomialCdf bernoulliSumCdf tailBound r'.split(' ');
const constants = 'e pi π inf infinity Infinity g γ gamma beta β lambda λ'.split(' ');
const signs = /^[-+*/^()[\]{},.<>=\s×·⋅∗÷−–≤⩽≥⩾∞⁻⁰¹²³⁴-⁹]*$/u;
const formulas = 'claim lo hi at expression derivative larger smaller to'.split(' ');

/** Whether each logarithm has one argument. */
function hasPlainLogs(text: string): boolean {
  const isLog: boolean[] = [];
  for (const [piece] of text.matchAll(/(?:log|ln)\s*[({]|[()[\]{},]/g)) {
    if (piece === ',' && isLog.at(-1)) return false;
    if (')]}'.includes(piece)) isLog.pop();
    else if (piece !== ',') isLog.push(piece.length > 1);
  }
  return true;
}

function isOldFormula(text: string, names: readonly string[]): boolean {
  if (/^-?\d+(\.\d+)?$/.test(text)) return true;
  const unknown = text.replace(
    /\d+\.?\d*(?:[eE][-+−]?\d+)?|([\p{L}_][\p{L}_\d]*|√)(\s*[({])?/gu,
    (all, name?: string, bracket?: string) => {
      const isValue = name === undefined || names.includes(name) || constants.includes(name) || /^_\d+$/.test(name);
      return isValue || (bracket && (name === '√' || functions.includes(name))) ? '' : all;
    },
  );
  const hasFactorAfterPower = /(\^\s*\{.*\}|[⁰¹²³⁴-⁹])\s*[\p{L}({√]/u.test(text);
  return signs.test(unknown) && !hasFactorAfterPower && hasPlainLogs(text);
}

export function formatOf(certificate: Omit<Certificate, 'format'>): number {
  const names = certificate.variables.map(({ name }) => name);
  const isOld = (key: string, value: unknown): boolean => {
    if (['given', 'open', 'unfoldings', 'branches'].includes(key)) return false;
    if (typeof value === 'object') return Object.entries(value ?? {}).every(([inner, part]) => isOld(inner, part));
    if (key === 'rule') return rules.includes(value as string);
    return !formulas.includes(key) || isOldFormula(value as string, names);
  };
  return isOld('', certificate) ? certificateFormat : latestFormat;
}
