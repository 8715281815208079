import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { maxDepth } from '../../limits.js';
import { errorAt, quoted } from '../../messages.js';
import type { ReadOptions } from '../../options.js';
import { Network } from './network.js';

const namedEntities: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" };

function unquoted(token: string): string {
  if (!token.startsWith('"')) return token;
  return token
    .slice(1, -1)
    .replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|quot|lt|gt|apos));/gi, (whole, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (namedEntities[name] ?? whole),
    );
}

function* tokensOf(text: string): Generator<[token: string, line: number]> {
  let line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"|[[\]"]|[^\s[\]"]+/g)) {
    if (token === '"') throw errorAt(line, 'a quote opens and is never closed');
    if (token === '\n') line++;
    else if (!token.startsWith('#')) yield [token, line];
    if (token.startsWith('"')) line += token.split('\n').length - 1;
  }
}

/** The Graph Modelling Language: keys, each with a number, a string or a list of more keys in brackets. */
export function readGml(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const network = new Network();
  const open: { key: string; line: number; values: Map<string, string> }[] = [];
  let key: string | undefined;
  let graphs = 0;
  for (const [token, line] of tokensOf(text)) {
    if (key !== undefined) {
      if (token === ']') throw errorAt(line, `the key ${quoted(key)} has no value`);
      if (token !== '[') open.at(-1)?.values.set(key, unquoted(token));
      else if (open.push({ key, line, values: new Map() }) > maxDepth) {
        throw errorAt(line, `the lists are nested deeper than the limit of ${maxDepth}`);
      }
      key = undefined;
    } else if (token !== ']') {
      if (!/^[a-z_]/i.test(token)) throw errorAt(line, `expected a key, but found ${quoted(token)}`);
      key = token.toLowerCase();
    } else {
      const list = open.pop();
      if (!list) throw errorAt(line, 'this bracket closes nothing');
      const { values, line: place } = list;
      const path = open.length > 1 ? '' : [...open, list].map((outer) => outer.key).join(' ');
      if (path === 'graph') {
        if (++graphs > 1) throw errorAt(place, 'a second graph starts here; keep one graph in the file');
        network.directed = values.get('directed') === '1';
      } else if (path === 'graph node') {
        const label = values.get('label') ?? values.get('name');
        network.node({ id: values.get('id'), label, side: values.get('bipartite'), place });
      } else if (path === 'graph edge') {
        const weight = values.get('weight') ?? values.get('value');
        network.link({ ends: [values.get('source'), values.get('target')], weight, place });
      }
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw errorAt(unclosed.line, `the list ${quoted(unclosed.key)} is never closed; the file may be cut`);
  if (graphs === 0) throw new InputError('the file has no list "graph [ … ]"');
  network.build('gml', build, options);
}
