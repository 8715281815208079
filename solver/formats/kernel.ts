import { type Node, findNodeAtLocation, parseTree } from 'jsonc-parser';
import { InputError } from '../../bounds/errors.js';
import { type KernelShape, exactKernel } from '../../bounds/kernels/shape.js';
import { unknownName } from '../../bounds/names.js';
import { losesDigits } from '../instance/weights.js';
import { checkFormat } from './json.js';
import { isObject, mismatch, syntaxError } from './syntax/json.js';

/** The version of the kernel format that this release writes, and the newest that it reads. */
export const kernelFormat = 1;

const fields = ['format', 'description', 'knots', 'slopes'];
const longestFile = 20_000;

/** Reads {"knots": [0, …], "slopes": […]}, or a document whose "kernel" is that. Each number keeps all its digits. */
export function readKernel(text: string): KernelShape {
  if (text.length > longestFile) throw new InputError(`a kernel file has at most ${longestFile} characters`);
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch (error) {
    throw syntaxError(text, error);
  }
  const path = isObject(document) && isObject(document.kernel) ? ['kernel'] : [];
  const kernel = isObject(document) && path.length > 0 ? document.kernel : document;
  if (!isObject(kernel)) throw mismatch('the top level', 'an object with "knots" and "slopes"', kernel);
  checkFormat(kernel.format, 'kernel', kernelFormat);
  const stray = Object.keys(kernel).find((key) => !fields.includes(key));
  if (stray !== undefined) throw unknownName('field', JSON.stringify(stray).slice(1, -1).slice(0, 40), fields);
  if (typeof (kernel.description ?? '') !== 'string') throw mismatch('description', 'text', kernel.description);

  const properties = findNodeAtLocation(treeOf(text), path)?.children ?? [];
  const [knots, slopes] = ['knots', 'slopes'].map((name) => {
    const list = kernel[name];
    if (!Array.isArray(list)) throw mismatch(name, 'a list', list);
    const given = properties.filter(({ children }) => children?.[0].value === name);
    if (given.length !== 1) throw new InputError(`"${name}" must be given once`);
    return (given[0].children?.[1].children ?? []).map(({ type, value, offset, length }, i): number | string => {
      if (type === 'string') return value;
      if (type !== 'number') throw mismatch(`${name}[${i}]`, 'a number', list[i]);
      const typed = text.slice(offset, offset + length);
      return /e/i.test(typed) || losesDigits(typed) ? typed : value;
    });
  });
  exactKernel({ knots, slopes });
  return { knots, slopes };
}

/** JSON.parse does not keep the text of a number, and this parser does. */
function treeOf(text: string): Node {
  try {
    return parseTree(text) as Node;
  } catch {
    throw new InputError('the JSON is nested too deeply');
  }
}

/** The text of a kernel file, which `readKernel` and `--kernel FILE` read. */
export function writeKernel({ knots, slopes }: KernelShape): string {
  const list = (values: KernelShape['knots']): string => `[${values.map((x) => JSON.stringify(x)).join(', ')}]`;
  return `{\n  "format": ${kernelFormat},\n  "knots": ${list(knots)},\n  "slopes": ${list(slopes)}\n}\n`;
}
