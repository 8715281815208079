import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { floatHinges, floatRatios } from '../../../bounds/kernels/search/float-ratio.js';
import { heightAt, load } from '../../../bounds/kernels/shape.js';
import { supremum } from '../../../bounds/kernels/supremum.js';
import { envelopeTail } from '../../../bounds/tails/envelope.js';
import { kernelCertificate } from '../../constants/kernels/certificate.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement, Table } from '../../verify/statement.js';
import { claimed, envelopeBrackets, kernel, shape } from '../shared/better-kernel/chosen-kernel.js';
import { premises } from '../shared/premises.js';

const paperBeta = '2.045';
const cellsAcross = 40;

function tables(): Record<string, Table> {
  const ratioAt = floatRatios(envelopeBrackets().above)(floatHinges(kernel.hinges));
  const centres = Array.from({ length: cellsAcross }, (_, i) => (2 * i + 1) / (2 * cellsAcross));
  const heights = [...shape.knots, 1.6].map((x) => ({
    x,
    height: heightAt(kernel.hinges, Rational.of(String(x))).toDouble(),
    paper: x * Number(paperBeta),
  }));
  const surface = centres.flatMap((s) => centres.map((d) => ({ s, d: 2 * d, ratio: +ratioAt(s, 2 * d).toFixed(4) })));
  return { kernel: heights, surface };
}

export const kernelProgram: Statement = {
  id: 'kernel-program',
  title: 'The worst-case program of a better kernel',
  claim:
    `Let G have the slopes ${shape.slopes.join(', ')} from the knots ${shape.knots.join(', ')}, let L = ∫ G′(x)·e^−x dx, ` +
    `and let P be the envelope, or 1 below 1. The worst-case program has a value of at most ${claimed}.`,
  formula: String.raw`\sup_{0 \le s \le 1,\ d \ge 0} \quad \frac{L \int P\big(s G(x) + (1-s) G(x-d)\big)\, e^x\, dx}{s + (1-s) e^d} \quad \le ${claimed}`,
  domain: ['0 ≤ s ≤ 1', 'd ≥ 0'],
  source: 'not in the paper: docs/proofs/kernel.md',
  uses: [],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const { ratio, worstCase } = supremum(kernel, envelopeTail(4), { width: 1e-4 });
    const { lo, hi } = ratio.toText(5);
    evidence.figure('ratio', ratio, 5);
    evidence.figure('load', load(kernel, 64), 12);
    evidence.figure('s', Enclosure.of(worstCase.s), 12);
    evidence.figure('d', Enclosure.of(worstCase.d), 12);
    evidence.certify(
      `boxes cover all 0 ≤ s ≤ 1 and d ≥ 0, and the ratio is at most ${hi} on each`,
      kernelCertificate(shape, hi, { tail: 'envelope' }),
    );
    evidence.confirm(`${hi} ≤ ${claimed}`, Rational.of(hi).compare(claimed) <= 0);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: `The program's value is between ${lo} and ${hi}; the lower end comes from s = ${worstCase.s}, d = ${worstCase.d}. That it is an approximation ratio is kernel-rounding, which is only tested.`,
      assumes: [
        premises.median,
        premises.envelope,
        premises.logConcavity,
        premises.kernelBoxes,
        premises.programToRatio,
      ],
      tables: tables(),
    });
  },
};
