// Each flaw is planted in a copy of the sources, in the proof of the median fact, which is the quickest to build.
import { expect, test } from 'vitest';
import { checkTheorems, shippedSources } from '../../cli/formal.js';

function check(path, edit) {
  const sources = new Map(shippedSources());
  const edited = edit(sources.get(path));
  expect(edited).not.toBe(sources.get(path));
  return checkTheorems(sources.set(path, edited), ['equation_21'], 1);
}

const withEnding = (ending) =>
  check('tail/Poisson.v', (text) => text.slice(0, text.indexOf('Theorem equation_21_holds')) + ending);

test('a harmless change is accepted', async () => {
  await expect(check('tail/Poisson.v', (text) => `(* A comment. *)\n${text}`)).resolves.toContain(
    'Coq.Reals.ClassicalDedekindReals',
  );
});

test('a hole in a lemma is caught', async () => {
  const hole = (text) => text.replace(/(Lemma exp_mono .*\n)Proof\..*Qed\./, '$1Admitted.');
  await expect(check('basics/Calculus.v', hole)).rejects.toThrow(
    'the proofs assume Minsum.basics.Calculus.exp_mono, without proof',
  );
});

test('an added axiom is caught, even under the name of an allowed one', async () => {
  const ending = `Module Classical_Prop. Axiom classic : equation_21. End Classical_Prop.
    Theorem equation_21_holds : equation_21. Proof. exact Classical_Prop.classic. Qed.`;
  await expect(withEnding(ending)).rejects.toThrow('assume Minsum.tail.Poisson.Classical_Prop.classic');
});

test('a proof of a weaker statement is caught, even under the right name', async () => {
  const ending = `Definition equation_21 := forall k, Q (INR k) (S k) <= 1.
    Theorem equation_21_holds : equation_21. Proof. intros k. apply Q_le_1, pos_INR. Qed.`;
  await expect(withEnding(ending)).rejects.toThrow(/did not accept Audit.v[^]*expected to have type/);
});

test('a weakened statement file is caught', async () => {
  const weaker = (text) => text.replace('(INR k) k <= 1 / 2', '(INR k) k <= 1');
  await expect(check('Statements.v', weaker)).rejects.toThrow('not the text that was held against the paper');
});

test('a second statement file cannot stand in for the reviewed one', async () => {
  // The comment has the second file built first, and the next line loads it.
  const proof = `(*\nFrom Minsum Require Statements.\n*) Require Import Minsum.Minsum.Statements.
    Theorem equation_21_holds : equation_21. Proof. exact I. Qed.`;
  const sources = new Map([
    ['Minsum/Statements.v', 'Definition equation_21 := True.'],
    ['Minsum/Proof.v', proof],
    ...shippedSources(),
  ]);
  await expect(checkTheorems(sources, ['equation_21'], 1)).rejects.toThrow(
    /did not accept Audit.v[^]*expected to have type/,
  );
});

test('a proof by endless recursion is caught', async () => {
  const ending = `Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. Set Guard Checking.
    Theorem equation_21_holds : equation_21. Proof. destruct (loop O). Qed.`;
  await expect(withEnding(ending)).rejects.toThrow(/loop is assumed to be guarded/);
});

test('a proof that fails is reported with its place', async () => {
  await expect(withEnding('Theorem equation_21_holds : equation_21. Proof. lra. Qed.')).rejects.toThrow(
    /did not accept tail\/Poisson.v\nFile "\.\/tail\/Poisson.v", line \d+/,
  );
});
