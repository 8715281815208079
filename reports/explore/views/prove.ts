// The view that proves a claim, or replays a certificate.
import { InputError, within } from '../../../bounds/errors.js';
import { marginCurves, marginField } from '../../../prover/claim-file/margin.js';
import { proofBoxes } from '../../../prover/claim-file/proof-boxes.js';
import { parseRanges } from '../../../prover/claims/ranges.js';
import { type ProofResult, prove } from '../../../prover/prove.js';
import { recheck } from '../../../prover/recheck/recheck.js';
import { parseCertificate } from '../../certificate-text.js';
import { fieldChart, marginChart } from '../../claims/charts.js';
import { formula } from '../../markup/formula.js';
import { type Content, markup } from '../../markup/html.js';
import { draw, figure } from '../../plots/chart.js';
import { badge, sign } from '../../run/page/verdicts.js';
import { proofText, recheckText } from '../../terminal/proofs.js';
import { type Reply, type Request, linesOf } from '../messages.js';
import { fill, terminal } from '../serve.js';
import { claimTex } from './typeset.js';

type Claim = Parameters<typeof marginCurves>[0];

const quoted = (text: string): string => (/^[\w=.-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

function commandOf({ claim, ranges, integers, given }: Claim, budget?: number): string {
  const flags = Object.entries({ for: ranges, 'for-int': integers, given, budget: budget ? [String(budget)] : [] });
  const words = flags.flatMap(([flag, values]) => values.map((value) => `--${flag} ${quoted(value)}`));
  return ['minsum prove', quoted(claim), ...words].join(' ');
}

function budgetOf(text = ''): number | undefined {
  if (text.trim() === '') return undefined;
  if (/^[1-9]\d{0,8}$/.test(text.trim())) return Number(text);
  throw new InputError('the budget must be a whole number of steps, from 1 to 999999999');
}

/** An extra that bad input may spoil. The prover has the last word on what is wrong with it. */
function optional(part: () => Content): Content {
  try {
    return part();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function remarkOn(result: ProofResult): string {
  if (result.verdict === 'undecided') return `because ${result.reason}`;
  if (result.verdict === 'proved') return result.caveat ? `but ${result.caveat}` : 'and the checker accepts the proof';
  const point = Object.entries(result.witness).map(([name, value]) => `${name} = ${value}`);
  return point.length > 0 ? `at ${point.join(', ')}` : '';
}

function plotOf(claim: Claim, result: ProofResult): Content {
  const witness = result.verdict === 'refuted' ? result.witness : undefined;
  const boxes = result.verdict === 'proved' ? proofBoxes(result.certificate) : [];
  const field = marginField(claim, witness);
  const curves = field ? undefined : marginCurves(claim, witness);
  const chart = field ? fieldChart(field, boxes) : curves && marginChart(curves, boxes);
  return chart && figure(draw(chart));
}

export function* decide({ fields }: Request): Iterable<Reply> {
  const [ranges, integers, given] = [fields.for, fields['for-int'], fields.given].map((text) => linesOf(text));
  const claim = { claim: fields.claim.replace(/\s*\n\s*/g, ' '), ranges, integers, given };
  const budget = budgetOf(fields.budget);
  const names = (): string[] => parseRanges(ranges, integers).variables.map(({ name }) => name);
  yield fill({ reading: optional(() => formula(claimTex(claim.claim, names()))) });

  const result = prove(claim.claim, ranges, { integers, given, budget, replay: true });
  yield {
    ...fill({
      status: markup`${badge(result.verdict)} ${remarkOn(result)}`,
      result: markup`<h3>On the command line</h3><p><code class="command">${commandOf(claim, budget)}</code></p>${terminal(proofText(claim.claim, result))}`,
    }),
    ...(result.verdict === 'proved' && { download: `${JSON.stringify(result.certificate)}\n` }),
  };
  yield fill({ plots: optional(() => plotOf(claim, result)) });
}

export function* replay({ file }: Request): Iterable<Reply> {
  if (!file) return;
  const result = within(file.name, () => recheck(parseCertificate(new TextDecoder().decode(file.bytes))));
  const [tone, word] = result.valid ? (['proved', 'valid'] as const) : (['refuted', 'rejected'] as const);
  yield fill({
    status: markup`<span class="verdict ${tone}">${sign(tone)}${word}</span> ${file.name}${terminal(recheckText(result))}`,
    result: markup`<h3>On the command line</h3><p><code class="command">minsum recheck ${quoted(file.name)}</code></p>`,
  });
}
