import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { checkSize } from '../../limits.js';
import { errorAt, quoted } from '../../messages.js';
import { isNumber, numberIn, wholeNumberAt } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { filledLines } from '../../text.js';
import { Network } from './network.js';

/** Pajek: "*Vertices n", or "*Vertices n n1" for two sides, then sections of edges, arcs, lists or a matrix. */
export function readPajek(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const network = new Network();
  const labels = new Map<number, string | undefined>();
  let header: { line: number; count: number; firstSide: number } | undefined;
  let [section, entries] = ['', 0];

  for (const [place, content] of filledLines(text)) {
    if (/^[%#]/.test(content)) continue;
    const words = [...content.matchAll(/"([^"]*)"|\S+/g)].map(([word, inside]) => inside ?? word);
    if (content.startsWith('*')) {
      section = words[0].slice(1).toLowerCase();
      entries = 0;
      if (header && /^(partition|vector|permutation|cluster|hierarchy)$/.test(section)) {
        build.notices.add(`the project's other parts, from line ${place}, were not used`);
        if (/^\s*\*network/im.test(text.split('\n').slice(place).join('\n')))
          throw errorAt(place, 'a second network follows; keep one in the file');
        break;
      }
      if (!/^(network|vertices|(edges|arcs)(list)?|matrix)$/.test(section))
        throw errorAt(place, `${quoted(words[0])} is no section of a Pajek network`);
      if (section !== 'vertices') continue;
      if (header) throw errorAt(place, 'a second network starts here; keep one in the file');
      const count = wholeNumberAt(place, words[1], 'the number of vertices');
      checkSize('vertices', count, place);
      header = { line: place, count, firstSide: wholeNumberAt(place, words[2] ?? '0', 'the size of the first side') };
      continue;
    }
    if (!header) throw errorAt(place, 'a Pajek network starts with "*Vertices n"');
    const { count, firstSide } = header;
    network.directed ||= section.startsWith('arcs');
    const idOf = (word?: string): string => String(wholeNumberAt(place, word?.replace(/^-/, ''), 'a vertex'));
    if (section === 'vertices') {
      const number = Number(idOf(words[0]));
      if (number < 1 || number > count)
        throw errorAt(place, `there is no vertex ${number}: the header declares 1 to ${count}`);
      labels.set(number, words[1]);
    } else if (section === 'matrix') {
      for (const word of words) {
        if (!isNumber(word)) throw errorAt(place, `an entry must be a number, not ${quoted(word)}`);
        const [row, column] = [Math.floor(entries / (count - firstSide)), entries++ % (count - firstSide)];
        const weight = options.weighted || numberIn(word) !== 1 ? word : undefined;
        if (numberIn(word) !== 0)
          network.link({ ends: [String(row + 1), String(firstSide + column + 1)], weight, place });
      }
    } else if (section.endsWith('list')) {
      for (const word of words.slice(1)) network.link({ ends: [idOf(words[0]), idOf(word)], place });
    } else
      network.link({
        ends: [idOf(words[0]), idOf(words[1])],
        weight: isNumber(words[2] ?? '') ? words[2] : undefined,
        place,
      });
  }
  if (!header) throw new InputError('a Pajek network starts with "*Vertices n"');
  if (section === 'vertices')
    throw errorAt(header.line, 'no section of edges follows; the file may be cut, or hold a partition');

  const { line, count, firstSide } = header;
  for (let v = 1; v <= count; v++) {
    const side = firstSide > 0 ? String(Number(v > firstSide)) : undefined;
    network.node({ id: String(v), label: labels.get(v), side, place: line });
  }
  network.build('pajek', build, { ...options, bipartite: options.bipartite || (firstSide > 0 && firstSide < count) });
}
