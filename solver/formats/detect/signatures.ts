// The formats that name themselves, by a banner, a root element or a field.
import { InputError } from '../../../bounds/errors.js';
import { isTable } from '../catalogue.js';
import { quoted } from '../messages.js';
import type { Format } from '../options.js';
import { networkxHeader } from '../readers/graphs/adjlist.js';
import { findBanner } from '../readers/graphs/mtx.js';
import { problemKinds } from '../readers/graphs/problem-line.js';
import { pitRow } from '../readers/test-tools/pit.js';
import { isObject } from '../syntax/json.js';
import { rootOf } from '../syntax/xml.js';
import { asGraph, foreign, foreignJson, foreignText, foreignXml } from './foreign.js';
import { isMetis } from './counted.js';

/** The first characters after any blank lines and comments. */
function startOf(text: string): string {
  const comment = /\s*(?:(?:\/\/|[#%]).*|\/\*[^]*?(?:\*\/|$))/y;
  const head = text.slice(0, 2 ** 20);
  let at = 0;
  while (comment.test(head)) at = comment.lastIndex;
  return head.slice(at).trimStart().slice(0, 10_000);
}

function problemFormat(text: string): Format | InputError | undefined {
  const head = text.slice(0, 2 ** 20);
  const found = /^[ \t\xa0"]*p[ \t\xa0,;"]+([a-z]+)[ \t\xa0,;"]+\d+([ \t\xa0,;"]+\d)?/im.exec(head);
  if (!found) return undefined;
  const above = head
    .slice(0, found.index)
    .split('\n')
    .filter((line) => !/^[\s"]*([c#%]|$)/i.test(line)).length;
  if (above > 10) return undefined;
  const kind = found[1].toLowerCase();
  const format = (['dimacs', 'pace'] as const).find((name) => problemKinds[name].includes(kind));
  if (format || !(/^w?cnf$/.test(kind) || (above === 0 && found[2]))) return format;
  return foreign(
    `a ${quoted(`p ${kind}`)} file`,
    'write a hypergraph under the header "p hs n m", with an edge on each line',
  );
}

const textSignatures: [RegExp, Format][] = [
  [/^(\{\s*(["'}/]|\w+\s*:|$)|\[\s*[[{\]])/, 'json'],
  [/^((Creator|Version|Comment|directed|name)\s+("[^"]*"|\S+)\s+)*graph\s*\[/i, 'gml'],
  [/^\*(network\b.*\s+(%.*\s+)*\*)?vertices\s+\d/i, 'pajek'],
  [/^(TN:.*\s+)*[SK]F:.*\s+([A-Z]+:|end_of_record)/, 'lcov'],
  [/^([01] )+[+-] *(\n([01] )+|\s*$)/, 'gzoltar'],
];

/** The format that the text claims to have, or the refusal of one that is not read. */
export function signature(text: string): Format | InputError | undefined {
  const root = rootOf(text);
  if (root !== undefined) return root === 'graphml' ? 'graphml' : root === 'mutations' ? 'pit' : foreignXml(root);
  if (findBanner(text)) return 'mtx';
  if (/^\s*%\s*bip\b/.test(text)) return 'konect';
  if (/^\s*%\s*a?sym [a-z]+\s*\n/.test(text)) return 'edgelist';
  if (networkxHeader.test(text)) {
    return /\}$/m.test(text.slice(0, 10_000)) ? foreign("NetworkX's multiline adjacency list", asGraph) : 'adjlist';
  }
  if (/^(# \S+\n([^\s#]+( [\d.]+)?\n)+){2}# /.test(text.slice(0, 10_000))) return foreign('a graph in LGL', asGraph);
  const start = startOf(text);
  // A row of GZoltar's may be longer than the start.
  if (/^([01] ){5000}$/.test(start) && /[01] [+-]\s*$/.test(text.slice(-20))) return 'gzoltar';
  if (/^\{.*\}[ \t]*\n\{"/.test(start)) return foreign('JSON Lines', 'save the records as CSV');
  if (pitRow.test(start.split('\n', 1)[0])) return 'pit';
  return textSignatures.find(([pattern]) => pattern.test(start))?.[1] ?? problemFormat(text) ?? foreignText(start);
}

/** Which of the formats in JSON a document has. */
export function jsonFormat(document: unknown): Format {
  if (Array.isArray(document) && isObject(document[0]) && !('vertices' in document[0]))
    throw foreign('a list of records in JSON', 'save the records as CSV');
  if (!isObject(document)) return 'json';
  const { files, edges, links } = document;
  const [file] = isObject(files) ? Object.values(files) : [];
  const first: unknown = Array.isArray(edges) ? edges[0] : undefined;
  if (isObject(first) && 'vertices' in first) return 'json';
  if ('incidences' in document) return 'hif';
  if (isObject(file) && 'mutants' in file) return 'stryker';
  if (isObject(file) && ('executed_lines' in file || 'contexts' in file)) return 'coverage-py';
  if (Array.isArray(links) || (isObject(first) && 'source' in first)) return 'node-link';
  if (Array.isArray(edges)) return 'nodes' in document && edges.length === 0 ? 'node-link' : 'json';
  const refusal = foreignJson(document);
  if (refusal) throw refusal;
  return 'json';
}

const markup: readonly Format[] = ['json', 'graphml', 'gml', 'pit', 'lcov', 'pajek'];

/** Holds a format that the user named against the file's own signature. Markup is never read as a table. */
export function checkNamedFormat(text: string, named: Format): string[] {
  if (named === 'hmetis' && isMetis(text)) return ['the file is also a sound METIS graph; if it is one, drop --format'];
  const signed = isTable(named) ? signature(text) : undefined;
  if (signed === undefined || signed === named) return [];
  if (signed instanceof InputError) throw signed;
  // A first label may start with a bracket.
  if (signed === 'json' && !/[\]}]\s*$/.test(text.slice(-100))) return [];
  if (markup.includes(signed))
    throw new InputError(`the file is in the ${signed} format, and is no table; drop --format`);
  return [`the file has the signature of the ${signed} format, but was read as ${named}`];
}
