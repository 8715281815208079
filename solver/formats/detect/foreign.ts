// Kinds of file that are not read. Each is refused by name, with what to export instead.
import { InputError } from '../../../bounds/errors.js';
import { quoted } from '../messages.js';

export const asGraph = 'export the graph as GraphML, GML or an edge list';
const asTable = 'save the table as CSV';
const perTest = 'it does not say which test covers what; export lcov with test names, or coverage.py with contexts';
const asSets = 'write the instance as JSON, or with one edge on each line';

export function foreign(kind: string, advice: string): InputError {
  return new InputError(`the file is ${kind}, which minsum does not read; ${advice}`);
}

const xmlKinds: [root: RegExp, kind: string, advice: string][] = [
  [/^gexf$/, 'a GEXF graph', asGraph],
  [/^(graph|gxl|network|DynamicNetwork)$/, 'a graph in an XML format other than GraphML', asGraph],
  [/^(html|table|head|body|div)$/i, 'an HTML page', `if it came from a download, fetch the raw file; or ${asTable}`],
  [/^(testsuites?|testng-results|TestRun|test-run)$/, 'a report of test results', perTest],
  [/^(coverage|report|CoverageSession)$/, 'a coverage report in XML', perTest],
  [/^(Workbook|document|worksheet)$/, 'a spreadsheet in XML', asTable],
];

export function foreignXml(root: string): InputError {
  const [, kind, advice] = xmlKinds.find(([name]) => name.test(root)) ?? [];
  return foreign(
    kind ?? `XML with the root ${quoted(root)}`,
    advice ?? "of XML, export GraphML or PIT's mutations.xml",
  );
}

/** Each pattern is tried on the start of the text, after its blank lines and comments. */
const textKinds: [signature: RegExp, kind: string, advice: string][] = [
  [/^(strict\s+)?(di)?graph(\s+("[^"\n]*"|[\w.]+))?\s*\{/i, 'a graph in DOT', `convert it with gv2gml, or ${asGraph}`],
  [/^(graph|flowchart) +(TD|TB|BT|LR|RL)\b/, 'a Mermaid diagram', asGraph],
  [/^nodedef>/i, 'a GDF graph', asGraph],
  [/^\(tlp "/, 'a Tulip graph', asGraph],
  [/^LEDA\.GRAPH/, 'a LEDA graph', asGraph],
  [/^dl[\s,]+n[rc]?\s*=/i, 'a UCINET DL network', asGraph],
  [/^\*node data/i, 'a VNA network', asGraph],
  [/^>>(di|sparse|graph)\w*6<</, 'a graph in graph6 or sparse6', asGraph],
  [/^(\S+( .*)?\n)+#\n\S+ \S+/, 'a graph in the Trivial Graph Format', asGraph],
  [/^(33D32945|SECTION (Comment|Graph))/i, 'a SteinLib problem', asGraph],
  [/^NAME *:.*\n(.*\n){0,8}?(DIMENSION|EDGE_WEIGHT_TYPE) *:/, 'a TSPLIB problem', asGraph],
  [/^s (td|htd|vc) \d+ \d+/, 'a solution from a PACE challenge', 'pass the instance that it solves'],
  [/^NAME\b.*\n(.*\n){0,3}?ROWS/, 'a linear program in MPS', asSets],
  [/^(\\.*\n\s*)*(min|max)(imi[sz]e)?\b[^]{0,9000}?\n\s*(subject to|s\.t\.|st)\s/i, 'a linear program', asSets],
  [/^@relation\b/i, 'an ARFF table', asTable],
  [/^(.*\n){0,40}?\s*\\(begin\{tabular|documentclass)/, 'LaTeX', asTable],
  [/^\{\\rtf/, 'an RTF document', asTable],
  [
    /^(---\s*\n\s*[\w"'-]|[\w-]+:[ \t]*\n\s*(- |[ \t]+[\w-]+:))/,
    'YAML',
    'convert it to JSON, in the form that minsum reads',
  ],
  [/^[\w-]+ ?\([\w\s,:]+\),\s*\n[\w-]+ ?\(/, 'a HyperBench hypergraph', asSets],
  [/^mode: (set|count|atomic)\n/, 'a Go coverage profile', perTest],
  [/^-: +0:Source:/, 'a gcov listing', perTest],
  [/^(TAP version \d|1\.\.\d+\n(not )?ok)/, 'a TAP report', perTest],
  [
    /^"?MutantNo"?[,;\t]"?\[FAIL/,
    "Major's kill.csv",
    'it names no tests; set exportKillMap="true", and pass killMap.csv',
  ],
  [/^"?TestNo"?[,;\t]"?TestName/, "Major's testMap.csv", 'pass killMap.csv or covMap.csv'],
  [/^name,outcome,runtime,stacktrace/, "GZoltar's list of tests", 'pass its matrix.txt'],
  [
    /^\S+[ \t]+Q0[ \t]+\S+[ \t]+\d+[ \t]+\S+[ \t]+\S+/,
    'a TREC run',
    'pass the judgements, and give the run to "minsum score"',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'fetch the file itself with "git lfs pull"'],
];

export function foreignText(start: string): InputError | undefined {
  const [, kind, advice] = textKinds.find(([signature]) => signature.test(start)) ?? [];
  return kind && advice ? foreign(kind, advice) : undefined;
}

const jsonKinds: [fields: string[], kind: string, advice: string][] = [
  [['elements'], 'a Cytoscape graph', asGraph],
  [['nodes', 'adjacency'], "NetworkX's adjacency data", 'export it with node_link_data'],
  [['edge-dict'], "an XGI hypergraph in XGI's own JSON", 'export it with write_hif'],
  [['cells', 'nbformat'], 'a Jupyter notebook', asTable],
];

export function foreignJson(document: object): InputError | undefined {
  const [, kind, advice] = jsonKinds.find(([fields]) => fields.every((field) => field in document)) ?? [];
  return kind && advice ? foreign(kind, advice) : undefined;
}
