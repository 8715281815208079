import { expect, test } from 'vitest';
import { readInstance } from '../../../solver/formats/read.js';
import { read } from './samples.js';

const weighted = { weighted: true };
const graphml = (body, keys = '') =>
  `<?xml version="1.0"?>\n<graphml>${keys}<graph edgedefault="undirected">\n${body}</graph></graphml>`;
const sided =
  'graph [ node [ id 1 bipartite 0 ] node [ id 2 bipartite 1 ] node [ id 3 bipartite 0 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]';

test.each([
  ['metis', '% a note\n4 2\n2\n1 4\n\n2\n', '1 2 3 4 | 1+2 2+4'],
  ['metis', '3 2 111 2\n1 9 9 2 5\n1 9 9 1 5 3 7\n1 9 9 2 7\n', '1 2 3 | 1+2*5 2+3*7', weighted],
  [
    'edgelist',
    "1 2 {'kind': {'weight': 9}, 'weight': 4}\n2 3 {'weight': np.float64(0.5)}\n",
    '1 2 3 | 1+2*4 2+3*0.5',
    weighted,
  ],
  ['edgelist', "a,b,{'weight': 4, 'x': 1}\nb,c,{}\n", 'a b c | a+b b+c'],
  [
    'edgelist',
    '(0, 0) (0, 1) 1.5\n(0, 1) (1, 1) 2\n',
    '(0, 0) (0, 1) (1, 1) | (0, 0)+(0, 1)*1.5 (0, 1)+(1, 1)*2',
    weighted,
  ],
  ['edgelist', '% sym positive\n% 2 3 3\n1 2 5 1000\n2 3 1 1001\n', '1 2 3 | 1+2 2+3'],
  ['edgelist', '4 4\n1 2 10\n1 3 7\n3 4 9\n2 4 1\n', '1 2 3 4 | 1+2 1+3 2+4 3+4'],
  ['adjlist', '#x.py\n# GMT Mon\n# \n0 1 2\n1\n2\n', '0 1 2 | 0+1 0+2'],
  ['adjacency', ',a,b,Count\na,0,2.5,0\nb,2.5,0,4\nCount,0,4,0\n', 'a b Count | Count+b*4 a+b*2.5', weighted],
  ['dimacs', 'p max 3 2\nn 1 s\nn 3 t\na 1 2 4\na 2 3 5\n', '1 2 3 | 1+2*4 2+3*5', weighted],
  ['dimacs', 'p asn 4 3\nn 1\nn 2\na 1 3 9\na 2 3 9\na 2 4 9\n', '1 2 | 1+2 2'],
  ['pace', 'p ocr 2 1 2 1\n1\n3\n2\n1 3\n2 3\n', '1 2 | 1+2'],
  ['mtx', '%%MatrixMarket matrix coordinate integer general\n3 2 3\n1 1 4\n1 2 0\n3 2 1\n', '1 2 | 1 2'],
  ['mtx', '%%MatrixMarket matrix coordinate pattern general\n3 2 2\n1 1\n3 1\n', '1 2 3 | 1+3', { transpose: true }],
  ['konect', '% bip positive\n1 1 3\n1 2 1\n2 2 1\n', '1 2 | 1+2 2', { transpose: true }],
  [
    'graphml',
    graphml(
      '<node id="n0"><data key="d0">R&amp;D</data></node><node id="n1"><data key="d0"><![CDATA[<b>]]></data></node><edge source="n0" target="n1"/><hyperedge><data key="d1">3</data><endpoint node="n1"/></hyperedge>',
      '<key id="d0" attr.name="name"/><key id="d1" attr.name="weight"><default>2</default></key>',
    ),
    'R&D <b> | <b>*3 <b>+R&D*2',
    weighted,
  ],
  [
    'gml',
    'Creator "x"\ngraph\n[\n# ]\nnode [ id 0 label "caf&#233; ]" graphics [ id 9 ] ]\nnode [ id 1 label "b" ]\nedge [ source 0 target 1 value 2 ]\n]',
    'café ] b | b+café ]*2',
    weighted,
  ],
  ['gml', sided, '1 3 | 1+3', { bipartite: true }],
  ['gml', sided, '1 2 3 | 1+2 2+3', { format: 'gml' }],
  [
    'pajek',
    '*Network x\n*Vertices 3\n*Arcslist\n1 2 3\n*Edges :1 "knows"\n2 3 1 c Red\n*Partition p\n*Vertices 3\n1\n',
    '1 2 3 | 1+2 1+3 2+3',
  ],
  ['pajek', '*Vertices 3 2\n1 "a b"\n2 c\n3 d\n*Matrix\n1\n1\n', 'a b c | a b+c'],
  [
    'node-link',
    '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}',
    'a b | a+b*2',
    weighted,
  ],
  [
    'node-link',
    '{"nodes": [{"id": [0, 1]}, {"id": 2}], "edges": [{"source": [0, 1], "target": 2}]}',
    '(0, 1) 2 | (0, 1)+2',
  ],
  [
    'hif',
    '{"nodes": [{"node": 9}], "edges": [{"edge": "e", "weight": 3}, {"edge": "f"}], "incidences": [{"edge": "e", "node": 1}]}',
    '9 1 | 1*3',
    weighted,
  ],
  ['json', '/* a */ {"edges": [ // b\n{"vertices": ["http://a/*b*/"]}]}', 'http://a/*b*/ | http://a/*b*/'],
])('%s is read from %j', (format, text, summary, options = {}) => {
  expect(read(text, options)).toMatchObject({ format, summary });
});

test.each([
  ['3 2\n2\n1 3\n', /counts 3 vertices, but the file ends after 2/, { format: 'metis' }],
  ['2 1\n2 2\n1\n', /line 2: .* repeated edge/, { format: 'metis' }],
  ['2 1\n2\n\n', /line 3: vertex 1 lists 2, but not/, { format: 'metis' }],
  ['2 1 1\n2\n1\n', /line 2: a weight is missing/, { format: 'metis' }],
  ["Ann Lee bob {'weight': 1}\n", /line 1: there are more than two labels/],
  ["1 2 {'kind': 1}\n", /line 1: the weight is missing/, weighted],
  ['#x.py\n# GMT Mon\n# \nAnn Lee bob\nbob\n', /"Lee" has no line of its own/],
  ['p htd 2 1\n2 1 2\n', /line 2: 2 must lie between 1 and 1/],
  ['p sp 2 1\ne 1 2\n', /no line starts with "a"/],
  ['% bip unweighted\n% 1 2 2\n1 3\n', /line 3: there is no node 3/],
  [graphml('<node id="a"/>\n<edge source="a" target="b"/>'), /line 4: no node has the id "b"/],
  [graphml('<node id="a"/><node id="a"/>'), /two nodes have the id "a"/],
  [graphml('</graph><graph>'), /a second graph/],
  [graphml('<node id="a"/>').slice(0, -10), /line 3: broken XML: unclosed root/],
  [graphml('<a>'.repeat(300)), /deeper than the limit/],
  [
    '<!DOCTYPE graphml [<!ENTITY e "text">]>\n<graphml><graph><node id="&e;"/></graph></graphml>',
    /line 2: broken XML: invalid character entity/,
  ],
  ['graph [\nnode [ id 1 ]\nedge [ source 1', /line 3: .* never closed/],
  [`graph [ ${'a [ '.repeat(300)}`, /deeper than the limit/],
  [sided, /2 ways[^]*--format gml --bipartite[^]*--format gml /],
  ['*Vertices 2\n*Edges\n1 3\n', /line 3: no node has the id "3"/],
  ['*Vertices 2\n1\n2\n', /no section of edges/],
  ['{"nodes": [{"id": "a"}], "links": [{"source": "a"}]}', /links\[0\]: the edge lacks an end/],
  ['{"incidences": [{"edge": 1}]}', /incidences\[0\].node: expected a label/],
  ['// a note\n{"edges": [,]}', /line 2, column 12/],
])('%j is refused', (text, message, options = {}) => {
  expect(() => readInstance(text, options)).toThrow(message);
});

test('JSON points out labels that look alike', () => {
  expect(read('{"edges": [{"vertices": ["Ann", "ann"]}]}').notices).toMatch(/"Ann" and "ann" look alike/);
});
