// Writes a small instance as each tool would. An instance here is { vertices: [label], edges: [{ name, members }] }.
import { strToU8, zipSync } from 'fflate';

const lines = (rows, separator = ' ') =>
  `${rows.map((row) => (Array.isArray(row) ? row.join(separator) : row)).join('\n')}\n`;
const edgesOf = ({ edges }, vertex) => edges.filter(({ members }) => members.includes(vertex)).map(({ name }) => name);
const numbers = ({ vertices }, members) => members.map((v) => vertices.indexOf(v) + 1);
const incidences = ({ edges }) =>
  edges.flatMap(({ name, members }, e) => members.map((vertex) => ({ vertex, name, e })));
const neighbours = ({ edges }, v) =>
  edges.filter(({ members }) => members.includes(v)).map(({ members }) => members.find((u) => u !== v));

export function workbook(sheets) {
  const strings = [];
  const cell = (value, place) =>
    value === ''
      ? ''
      : /^\d+$/.test(value)
        ? `<c r="${place}"><v>${value}</v></c>`
        : `<c r="${place}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  const row = (cells, r) =>
    `<row r="${r + 1}">${cells.map((value, c) => cell(String(value), `${String.fromCharCode(65 + c)}${r + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="t" Type="a/sharedStrings" Target="/xl/t.xml"/>${names.map((_, i) => `<Relationship Id="s${i}" Type="a/worksheet" Target="s${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${typeof sheets[name] === 'string' ? sheets[name] : sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/t.xml': `<sst>${strings.map((text) => `<si><r><t>${text[0]}</t></r><r><t>${text.slice(1)}</t></r><rPh><t>x</t></rPh></si>`).join('')}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

const byRows = ({ vertices, edges }, mark) => [
  ['test', ...edges.map(({ name }) => name)],
  ...vertices.map((v, i) => [v, ...edges.map(({ members }, e) => mark(members.includes(v), i + e))]),
];
const byColumns = ({ vertices, edges }, mark) => [
  ['mutant', ...vertices],
  ...edges.map(({ name, members }, e) => [name, ...vertices.map((v, i) => mark(members.includes(v), i + e))]),
];
const spelled = (yes, no) => (member) => (member ? yes : no);
const marks = {
  digits: spelled(1, 0),
  counts: (member, i) => (member ? 2 + ((7 * i) % 11) : 0),
  outcomes: spelled('FAIL', 'PASS'),
  initials: spelled('y', 'n'),
  stars: spelled('*', ''),
};
const containers = {
  CSV: (rows) => lines(rows, ','),
  TSV: (rows) => lines(rows, '\t'),
  pandas: (rows) =>
    lines(
      rows.map((row, i) => [i === 0 ? '' : i - 1, ...row]),
      ',',
    ),
  Markdown: ([header, ...rows]) =>
    lines([header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`)),
  xlsx: (rows) => workbook({ Kills: rows }),
};

const matrices = Object.entries({ rows: byRows, columns: byColumns }).flatMap(([side, table]) =>
  Object.entries(marks).flatMap(([spelling, mark]) =>
    Object.entries(containers).map(([container, write]) => [
      `${spelling} by ${side} in ${container}`,
      (x) => write(table(x, mark)),
    ]),
  ),
);

const statuses = (x) => x.vertices.flatMap((v) => x.edges.map(({ name, members }) => [v, name, members.includes(v)]));

/** These keep the labels. */
export const namedWriters = {
  ...Object.fromEntries(matrices),
  json: (x) => `// a note\n${JSON.stringify({ edges: x.edges.map(({ members }) => ({ vertices: members })) })}`,
  sets: (x) =>
    lines(
      x.edges.map(({ members }) => members),
      ',',
    ),
  'lists in cells': (x) =>
    lines(
      x.vertices.map((v) => [v, ...edgesOf(x, v)]),
      ',',
    ),
  'lists in one cell': (x) => lines(['test,faults', ...x.vertices.map((v) => `${v},"${edgesOf(x, v)}"`)]),
  'Python lists of tests': (x) =>
    lines(['mutant;tests', ...x.edges.map(({ name, members }) => `${name};['${members.join("', '")}']`)]),
  'lists after a colon': (x) => lines(x.vertices.map((v) => [`${v}:`, ...edgesOf(x, v)])),
  pairs: (x) => lines(['test,fault', ...incidences(x).map(({ vertex, name }) => [vertex, name])], ','),
  'pairs, edge first': (x) => lines(['mutant,test', ...incidences(x).map(({ vertex, name }) => [name, vertex])], ','),
  'pairs with a kill column': (x) =>
    lines(['test,mutant,killed', ...statuses(x).map(([v, e, hit]) => [v, e, Number(hit)])], ','),
  'pairs with a pass column': (x) =>
    lines(['passed,mutant,test', ...statuses(x).map(([v, e, hit]) => [!hit, e, v])], ','),
  judgements: (x) =>
    lines([['query-id', 'corpus-id', 'score'], ...statuses(x).map(([v, e, hit]) => [e, v, 2 * hit])], '\t'),
  hif: (x) => JSON.stringify({ incidences: incidences(x).map(({ vertex, name }) => ({ edge: name, node: vertex })) }),
  pit: (x) =>
    lines([
      '<mutations>',
      ...x.edges.map(
        ({ members }) => `<mutation status='KILLED'><killingTests>${members.join('|')}</killingTests></mutation>`,
      ),
      '</mutations>',
    ]),
  stryker: (x) =>
    JSON.stringify({
      files: {
        a: {
          mutants: x.edges.map(({ name, members }) => ({ id: name, status: 'Killed', killedBy: numbers(x, members) })),
        },
      },
      testFiles: { t: { tests: x.vertices.map((name, i) => ({ id: String(i + 1), name })) } },
    }),
  lcov: (x) =>
    lines(
      x.vertices.flatMap((v) => [
        `TN:${v}`,
        'SF:a.c',
        ...x.edges.map(({ members }, e) => `DA:${e + 1},${3 * members.includes(v)}`),
        'end_of_record',
      ]),
    ),
  'coverage.py': (x) =>
    JSON.stringify({
      files: { a: { contexts: { ...x.edges.map(({ members }) => ['', ...members.map((v) => `${v}|run`)]) } } },
    }),
};

const size = (x) => [x.vertices.length, x.edges.length];
const numberedRows = (x) => x.edges.map(({ members }) => numbers(x, members));
const links = (x) => incidences(x).map(({ vertex, e }) => [numbers(x, [vertex])[0], e + 1]);

/** These number the vertices from 1. */
export const numberedWriters = {
  'p hs': (x) => lines([['p hs', ...size(x)], ...numberedRows(x)]),
  'p htd': (x) => lines([['p htd', ...size(x)], ...numberedRows(x).map((row, e) => [e + 1, ...row])]),
  'p ocr': (x) =>
    lines([['p ocr', ...size(x), links(x).length], ...links(x).map(([v, e]) => [v, x.vertices.length + e])]),
  hmetis: (x) => lines([size(x).reverse(), ...numberedRows(x)]),
  orlib: (x) =>
    lines([
      size(x).reverse(),
      x.vertices.map((_, i) => 20 + i),
      ...numberedRows(x).flatMap((row) => [row.length, row]),
    ]),
  gzoltar: (x) =>
    lines(x.vertices.map((v, i) => [...x.edges.map(({ members }) => Number(members.includes(v))), '+-'[i % 2]])),
  konect: (x) => lines(['% bip unweighted', ['%', links(x).length, ...size(x)], ...links(x)]),
  'two-mode Pajek': (x) =>
    lines([
      ['*Vertices', x.vertices.length + x.edges.length, x.vertices.length],
      '*Edges',
      ...links(x).map(([v, e]) => [v, x.vertices.length + e]),
    ]),
  // One more row keeps the matrix from being square, which would make it a graph.
  mtx: (x) =>
    lines([
      '%%MatrixMarket matrix coordinate pattern general',
      [Math.max(...size(x)) + 1, x.vertices.length, links(x).length],
      ...links(x).map(([v, e]) => [e, v]),
    ]),
};

/** These are read only with a flag, or not at all. */
export const refusedWriters = {
  covers: (x) =>
    lines(x.vertices.map((v) => x.edges.flatMap(({ members }, e) => (members.includes(v) ? 100 + e : [])))),
  patoh: (x) => lines([[1, ...size(x), links(x).length], ...numberedRows(x)]),
  rail: (x) =>
    lines([
      size(x).reverse(),
      ...x.vertices.map((v) => [
        2,
        edgesOf(x, v).length,
        ...x.edges.flatMap(({ members }, e) => (members.includes(v) ? e + 1 : [])),
      ]),
    ]),
};

const ends = (x) => x.edges.map(({ members }) => members);

export const namedGraphWriters = {
  edgelist: (x) => lines(ends(x)),
  'edge list with a header': (x) =>
    lines([['weight', 'target', 'source'], ...ends(x).map((pair) => [3, ...pair])], ','),
  networkx: (x) => lines(ends(x).map((pair, e) => [...pair, e % 2 ? '{}' : "{'kind': 'a, b', 'weight': 2}"])),
  adjacency: (x) =>
    lines(
      [
        ['', ...x.vertices],
        ...x.vertices.map((v) => [v, ...x.vertices.map((u) => Number(neighbours(x, v).includes(u)))]),
      ],
      ',',
    ),
  graphml: (x) =>
    lines([
      '<graphml><graph>',
      ...ends(x).map(([u, v]) => `<edge source="${u}" target="${v}"/>`),
      ...x.vertices.map((v) => `<node id="${v}"/>`),
      '</graph></graphml>',
    ]),
  gml: (x) =>
    lines([
      'graph [',
      ...x.vertices.map((v, i) => `node [ id ${i + 1} label "${v}" ]`),
      ...numberedRows(x).map(([u, v]) => `edge [ source ${u} target ${v} ]`),
      ']',
    ]),
  pajek: (x) =>
    lines([
      `*Vertices ${x.vertices.length}`,
      ...x.vertices.map((v, i) => `${i + 1} "${v}" 0.1 0.2`),
      '*Edges',
      ...numberedRows(x),
    ]),
  'node-link': (x) =>
    JSON.stringify({
      nodes: x.vertices.map((id) => ({ id })),
      links: ends(x).map(([source, target]) => ({ source, target })),
    }),
};

export const numberedGraphWriters = {
  metis: (x) => lines([size(x), ...x.vertices.map((v) => numbers(x, neighbours(x, v)))]),
  'metis with weights': (x) =>
    lines([[...size(x), '011'], ...x.vertices.map((v) => [2, ...numbers(x, neighbours(x, v)).flatMap((u) => [u, 1])])]),
  'edge list under counts': (x) => lines([size(x), ...numberedRows(x)]),
  dimacs: (x) => lines([['p edge', ...size(x)], ...numberedRows(x).map((row) => ['e', ...row])]),
  'p sp': (x) => lines([['p sp', ...size(x)], ...numberedRows(x).map((row) => ['a', ...row, 7])]),
  'p tww': (x) => lines([['p tww', ...size(x)], ...numberedRows(x)]),
};
