import { readInstance } from '../../../solver/formats/read.js';

/** An instance as text: its labels, then each edge's members and any weight. */
export function summary({ labels, edges }) {
  const listed = edges.map(({ members, weight }) => {
    const names = members.map((v) => labels[v]).sort();
    return names.join('+') + (weight === 1 ? '' : `*${weight}`);
  });
  return `${labels.join(' ')} | ${listed.sort().join(' ')}`;
}

export function read(content, options = {}) {
  const { instance, format, notices } = readInstance(content, options);
  return { format, summary: summary(instance), notices: notices.join('\n') };
}

/** A clean file of each format, with what it means. `separator` is the one between its cells. */
export const samples = [
  {
    format: 'json',
    text: '{"vertices": ["a", "é", "c"],\n"edges": [{"vertices": ["a", "é"], "weight": 2.5}]}\n',
    summary: 'a é c | a+é*2.5',
  },
  {
    format: 'sets',
    separator: ',',
    text: 'whole milk,café,eggs\neggs\ncafé,rye bread\nwhole milk,café,eggs\n',
    summary: 'whole milk café eggs rye bread | café+eggs+whole milk café+eggs+whole milk café+rye bread eggs',
  },
  { format: 'sets', separator: ',', text: '7,2,30\n2\n30,4\n', summary: '7 2 30 4 | 2 2+30+7 30+4' },
  { format: 'covers', separator: ' ', text: '5 6 7\n\n7 8\n5\n', summary: '1 2 3 4 | 1 1+3 1+4 3', ambiguous: true },
  {
    format: 'matrix',
    separator: ',',
    text: 'test,f1,f2,f3\nlogin,1,0,0\nrésumé,1,1,0\nidle,0,0,0\nsync,0,1,1\n',
    summary: 'login résumé idle sync | login+résumé résumé+sync sync',
  },
  { format: 'matrix', separator: ',', text: 't0,1,0,1\nt1,0,1,1\nt2,0,0,1\n', summary: 't0 t1 t2 | t0 t0+t1+t2 t1' },
  { format: 'pairs', separator: ',', text: 'TestNo,MutantNo\n3,2\n3,3\n4,3\n', summary: '3 4 | 3 3+4' },
  { format: 'pairs', separator: ',', text: 't1,f1\nt1,f2\nt2,f2\n', summary: 't1 t2 | t1 t1+t2' },
  { format: 'edgelist', separator: ' ', text: '0 1\n1 2\n2 1\n2 0\n3 3\n', summary: '0 1 2 3 | 0+1 0+2 1+2 3' },
  {
    format: 'edgelist',
    separator: ',',
    options: { weighted: true },
    text: 'source,target,weight\nann,bob,2.5\nbob,cy,1\ncy,ann,0.25\n',
    summary: 'ann bob cy | ann+bob*2.5 ann+cy*0.25 bob+cy',
  },
  {
    format: 'dimacs',
    separator: ' ',
    text: 'c a triangle\np edge 4 4\ne 1 2\ne 2 3\ne 3 1\ne 2 1\n',
    summary: '1 2 3 4 | 1+2 1+3 2+3',
  },
  { format: 'pace', separator: ' ', text: 'p hs 4 3\n1 2 3\n4\n4\n', summary: '1 2 3 4 | 1+2+3 4 4' },
  { format: 'pace', separator: ' ', text: 'c a path\np td 3 3\n1 2\n2 3\n3 2\n', summary: '1 2 3 | 1+2 2+3' },
  { format: 'hmetis', separator: ' ', text: '3 5\n1 2 3\n2 4\n5 1 4\n', summary: '1 2 3 4 5 | 1+2+3 1+4+5 2+4' },
  {
    format: 'hmetis',
    separator: ' ',
    text: '% weights of both kinds\n2 3 11\n2.5 1 2\n7 3\n4\n5\n6\n',
    summary: '1 2 3 | 1+2*2.5 3*7',
  },
  { format: 'orlib', separator: ' ', text: '2 4\n9 8 7\n6\n3\n1 2 4\n2 3\n4\n', summary: '1 2 3 4 | 1+2+4 3+4' },
  {
    format: 'mtx',
    separator: ' ',
    options: { weighted: true },
    text: '%%MatrixMarket matrix coordinate real symmetric\n% a note\n3 3 2\n2 1 1.5\n3 3 2\n',
    summary: '1 2 3 | 1+2*1.5 3*2',
  },
  {
    format: 'qrels',
    separator: ' ',
    options: { topic: '7' },
    text: '7 1 doc-a 1\n7 2 doc-a 2\n7 2 doc-b 1\n7 1 doc-c 0\n7 3 doc-c -2\n8 1 doc-d 1\n',
    summary: 'doc-a doc-b doc-c | doc-a doc-a+doc-b',
  },
];
