// What the commands share that read or certify a piecewise linear kernel.
import { existsSync } from 'node:fs';
import { UndecidedError } from '../bounds/errors.js';
import type { KernelShape } from '../bounds/kernels/shape.js';
import type { KernelRatio } from '../checks/constants/kernels/ratio.js';
import { enclosureJson, fallsShort } from './io/enclosures.js';
import { readText, withFileName, writeText } from './io/files.js';
import type { CommonOptions } from './options.js';
import { answer, exitWith, notice } from './io/output.js';

export async function loadKernel(path: string): Promise<KernelShape> {
  const [text, { readKernel }] = await Promise.all([readText(path), import('../solver/formats/kernel.js')]);
  return withFileName(path, () => readKernel(text));
}

/** A bare word is the name of a family, unless it is not one and a file has that name. */
export async function kernelOf(text?: string): Promise<KernelShape | string | undefined> {
  if (text === undefined) return undefined;
  const { isKernelFamily } = await import('../solver/rounding/kernels/choose.js');
  return isKernelFamily(text) || (/^\w+$/.test(text) && !existsSync(text)) ? text : loadKernel(text);
}

export function progress(text: string): void {
  process.stderr.write(`progress: ${text}\n`);
}

/** Shows the enclosure so far, every few seconds. */
export function narrowing(): (lo: number, hi: number) => void {
  let shown = performance.now();
  return (lo, hi) => {
    if (performance.now() - shown < 3000) return;
    shown = performance.now();
    const [below, above] = [Math.floor(lo * 1e6) / 1e6, Math.ceil(hi * 1e6) / 1e6];
    progress(hi < Infinity ? `the ratio is between ${below} and ${above}` : `the ratio is at least ${below}`);
  };
}

export interface KernelOptions extends CommonOptions {
  tail: string;
  digits?: number;
  certificate?: string;
}

/** Prints the ratio. Returns its upper end as the JSON has it. */
export async function deliverKernelRatio(
  options: KernelOptions,
  shape: KernelShape,
  found: KernelRatio,
): Promise<string> {
  const { kernelFormat } = await import('../solver/formats/kernel.js');
  const { kernelRatioText } = await import('../reports/terminal/kernel.js');
  const { worstCase, boxes, tail } = found;
  const digits = Math.min(found.digits, 10);
  const document = {
    kernel: { format: kernelFormat, knots: shape.knots, slopes: shape.slopes },
    ratio: enclosureJson(found.ratio, digits),
    worstCase: { ...worstCase, ratio: enclosureJson(worstCase.ratio, digits) },
    load: enclosureJson(found.load, 10),
    boxes,
    tail,
  };
  answer(options, document, () => kernelRatioText(shape, found));
  if (!found.accurate) fallsShort(found.digits);
  return document.ratio.hi;
}

export async function saveKernelCertificate(options: KernelOptions, shape: KernelShape, bound: string): Promise<void> {
  if (options.certificate === undefined) return;
  const { kernelCertificate } = await import('../checks/constants/kernels/certificate.js');
  progress(`making a certificate for the upper end ${bound}, and replaying it`);
  try {
    await writeText(options.certificate, `${JSON.stringify(kernelCertificate(shape, bound, options))}\n`);
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    notice(`no certificate was written: ${error.message}`);
    exitWith('undecided');
  }
}
