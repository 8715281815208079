// The build bundles this file with the part of mathjs that it uses, since importing the whole takes over a second.
import { type MathNode, create, parseDependencies } from 'mathjs/number';

let instance: ReturnType<typeof create> | undefined;

export function parseTree(text: string): MathNode {
  return (instance ??= create({ parseDependencies })).parse(text);
}
