// The view that proves a claim, or replays a certificate.
import { InputError, within } from '../../../bounds/errors.js';
import { refuseTwoReadings } from '../../../bounds/expression/ambiguity.js';
import { parseChain } from '../../../bounds/expression/parse.js';
import { marginCurves, marginField } from '../../../prover/claim-file/margin.js';
import { proofBoxes } from '../../../prover/claim-file/proof-boxes.js';
import { type Domain, readDomain } from '../../../prover/claims/domain.js';
import { parseRanges } from '../../../prover/claims/ranges.js';
import { type ProofResult, prove } from '../../../prover/prove.js';
import { recheck } from '../../../prover/recheck/recheck.js';
import { decodeText } from '../../../solver/formats/text.js';
import { parseCertificate } from '../../certificate-text.js';
import { fieldChart, marginChart } from '../../claims/charts.js';
import { type Content, markup } from '../../markup/html.js';
import { draw, figure } from '../../plots/chart.js';
import { badge, sign } from '../../run/page/verdicts.js';
import { proofText, recheckText } from '../../terminal/proofs.js';
import { type Fields, type Reply, type Request, linesOf } from '../messages.js';
import { FieldError, fill, terminal } from '../serve.js';
import { commandLine, flagsOf, wholeNumber } from './flags.js';
import { typeset } from './typeset.js';
import { bytesOf } from './upload.js';

type Claim = Parameters<typeof marginCurves>[0];

function claimOf(fields: Fields): Claim {
  const [ranges, integers, given] = [fields.for, fields['for-int'], fields.given].map((text) => linesOf(text));
  return { claim: linesOf(fields.claim).join(' '), ranges, integers, given };
}

function domainOf(ranges: readonly string[], integers: readonly string[], given: readonly string[]): Domain {
  const typed = parseRanges(ranges, integers);
  return readDomain(typed.variables, [...typed.given, ...given]);
}

function orComplaint<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** An extra that bad input may spoil. The prover has the last word on what is wrong with it. */
function optional(part: () => Content): Content {
  const made = orComplaint(part);
  return made instanceof InputError ? undefined : made;
}

function readingOf({ claim, ranges, integers, given }: Claim): Content {
  return optional(() => {
    const domain = domainOf(ranges, integers, given);
    const names = [...domain.box.keys()];
    parseChain(claim, names);
    refuseTwoReadings(claim, names);
    return typeset(claim, domain.variables, domain.given);
  });
}

/** The first field that, with those before it, draws the same complaint as the whole form. */
function fieldAtFault({ ranges, integers, given }: Claim, { message }: InputError): string {
  const stages = {
    for: () => domainOf(ranges, [], []),
    'for-int': () => domainOf(ranges, integers, []),
    given: () => domainOf(ranges, integers, given),
  };
  const draws = (stage: () => Domain): boolean => (orComplaint(stage) as InputError).message === message;
  return Object.entries(stages).find(([, stage]) => draws(stage))?.[0] ?? 'claim';
}

function remarkOn(result: ProofResult): string {
  if (result.verdict === 'undecided') return `because ${result.reason}`;
  if (result.verdict === 'proved')
    return result.caveat ? `but ${result.caveat}` : 'and the independent checker accepts the proof';
  const point = Object.entries(result.witness).map(([name, value]) => `${name} = ${value}`);
  return point.length > 0 ? `at ${point.join(', ')}` : '';
}

function plotOf(claim: Claim, result: ProofResult): Content {
  const witness = result.verdict === 'refuted' ? result.witness : undefined;
  const boxes = result.verdict === 'proved' ? proofBoxes(result.certificate) : [];
  const field = marginField(claim, witness);
  const curves = field ? undefined : marginCurves(claim, witness);
  const chart = (field && fieldChart(field, boxes)) ?? (curves && marginChart(curves, boxes));
  return chart && figure(draw(chart));
}

/** Typesets the form while it is typed. A complaint stays in view until the form can be read. */
export function* read({ fields }: Request): Iterable<Reply> {
  const reading = readingOf(claimOf(fields));
  yield fill({ reading, ...(reading && { status: 'Press Prove to check this claim.' }) });
}

/** The reading, then the verdict, and then the plot. */
export function* decide({ fields }: Request): Iterable<Reply> {
  const claim = claimOf(fields);
  const budget = wholeNumber('budget', fields.budget, 1, 1e9);
  const precision = wholeNumber('precision', fields.precision, 64, 65_536);
  yield fill({ reading: readingOf(claim) });

  const { integers, given } = claim;
  const result = orComplaint(() =>
    prove(claim.claim, claim.ranges, { integers, given, budget, precision, replay: true }),
  );
  if (result instanceof InputError) throw new FieldError(fieldAtFault(claim, result), result.message);
  const flags = flagsOf(fields, ['for', 'for-int', 'given', 'budget', 'precision']);
  yield {
    ...fill({
      status: markup`${badge(result.verdict)} ${remarkOn(result)}`,
      result: [commandLine('prove', claim.claim, ...flags), terminal(proofText(claim.claim, result))],
    }),
    ...(result.verdict === 'proved' && { download: `${JSON.stringify(result.certificate)}\n` }),
  };
  yield fill({ plots: optional(() => plotOf(claim, result)) });
}

/** Checks a dropped certificate. Of the form it takes only the budget. */
export async function* replay({ fields, file }: Request): AsyncIterable<Reply> {
  if (!file) return;
  const [budget, bytes] = [wholeNumber('budget', fields.budget, 1, 1e10), await bytesOf(file)];
  const result = within(file.name, () => recheck(parseCertificate(decodeText(bytes).text), { budget }));
  const [tone, word] = result.valid ? (['proved', 'valid'] as const) : (['refuted', 'rejected'] as const);
  const finding = result.valid ? 'proves the claim that it states' : `proves nothing: ${result.reason}`;
  const assumes = result.valid && result.assumes?.length ? ', from the premises below' : '';
  yield fill({
    reading: result.valid && optional(() => typeset(result.claim, result.variables, result.given)),
    status: markup`<span class="verdict ${tone}">${sign(tone)}${word}</span> ${file.name} ${finding}${assumes}`,
    result: [commandLine('recheck', file.name, ...flagsOf(fields, ['budget'])), terminal(recheckText(result))],
  });
}
