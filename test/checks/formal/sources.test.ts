import { describe, expect, test } from 'vitest';
import { allowedOrigins, auditScript, readAssumptions, requireReviewed } from '../../../checks/formal/audit.js';
import { formalProofs } from '../../../checks/formal/list.js';
import { fileProving, statedAs, statementFile, withNeededFiles } from '../../../checks/formal/sources.js';
import { statements } from '../../../checks/index.js';
import { shippedSources } from '../../../cli/formal.js';

const sources = shippedSources();
const text = sources.get(statementFile) ?? '';
const theorems = [...new Set(formalProofs.flatMap((proof) => proof.theorems))];
const namesIn = (definitions) => definitions.map((one) => /^(?:Definition|Fixpoint|Record) (\w+)/m.exec(one)?.[1]);

describe('the sources', () => {
  test('every formal proof stands for a statement, and every file serves one', () => {
    expect(statements.map(({ id }) => id)).toEqual(expect.arrayContaining(formalProofs.map(({ id }) => id)));
    const files = theorems.map((theorem) => fileProving(sources, theorem));
    expect(withNeededFiles(sources, files).sort()).toEqual([...sources.keys()]);
  });

  test('the theorems show every definition of the statement file, each in full', () => {
    const stated = statedAs(text, theorems);
    const rest = [...stated.statements, ...stated.definitions].reduce((left, one) => left.replace(one, ''), text);
    const code = rest.replace(/\(\*[^]*?\*\)/g, '').split('\n');
    expect(code.filter((line) => !/^(From |Import |Open Scope |Notation |\s*$)/.test(line))).toEqual([]);
  });

  test('a theorem shows only the definitions that it rests on', () => {
    const stated = statedAs(text, ['theorem_5']);
    expect(stated.statements).toEqual(['Definition theorem_5 : Prop := valid_tail (tail 1).']);
    expect(namesIn(stated.definitions)).toEqual(['sum', 'probabilities', 'mean', 'below', 'tail', 'valid_tail']);
  });

  test('the statement file is the reviewed one, whatever its line ends, and a weaker one is refused', () => {
    const withText = (other) => () => requireReviewed(new Map([[statementFile, other]]));
    expect(withText(text)).not.toThrow();
    expect(withText(text.replaceAll('\n', '\r\n'))).not.toThrow();
    expect(withText(text.replace('order_within 4.642', 'order_within 4.643'))).toThrow('held against the paper');
  });

  test('a missing proof or module is named', () => {
    const without = (path) => new Map([...sources].filter(([other]) => other !== path));
    expect(() => auditScript(without('tail/Bounds.v'), ['theorem_5'])).toThrow('no Coq file holds theorem_5_holds');
    expect(() => withNeededFiles(without('basics/Sums.v'), ['tail/Bounds.v'])).toThrow('the module Sums');
  });
});

describe("Coq's answers", () => {
  const placed = (...names) => names.map((name) => `x : Prop\n\nExpands to: Constant\n  ${name}\n`).join('');

  test('axioms are read, with their types on the same line or on later ones', () => {
    const output = 'Axioms:\nA.long\n  : forall P : Prop,\n    P\nshort : Set\n';
    expect(readAssumptions(output)).toEqual(['A.long', 'short']);
    expect(readAssumptions('Closed under the global context\n')).toEqual([]);
  });

  test.each(['', 'Axioms:\n', 'Section Variables:\nx : nat\n', 'Axioms:\nloop is assumed to be guarded.\n'])(
    'anything else is refused: %j',
    (output) => expect(() => readAssumptions(output)).toThrow('Print Assumptions says'),
  );

  test('only the listed modules of the standard library may supply axioms', () => {
    expect(allowedOrigins(placed('Coq.Logic.Classical_Prop.classic'), ['a'])).toEqual(['Coq.Logic.Classical_Prop']);
    for (const name of ['Minsum.Coq.Logic.Classical_Prop.classic', 'Coq.Compat.AdmitAxiom.proof_admitted'])
      expect(() => allowedOrigins(placed(name), ['a'])).toThrow(`the proofs assume ${name}`);
    expect(() => allowedOrigins('', ['a'])).toThrow('Coq placed 0 of 1 axioms');
  });
});
