// The peers that are other programs. Each is undefined where it is not installed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Timed } from '../measure.js';

type Peer = (work: string, argument: string, digits: number) => Timed;

const scratch = mkdtempSync(join(tmpdir(), 'minsum-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const source = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const works = (program: string, args: string[]): boolean => spawnSync(program, args, { cwd: scratch }).status === 0;

function output(program: string, args: string[]): string {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: scratch, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stdout;
}

function peer(program: string, ...first: string[]): Peer {
  return (work, argument, digits) => {
    const [answer, seconds] = output(program, [...first, work, argument, String(digits)])
      .trim()
      .split(' ');
    return { answer, seconds: Number(seconds) };
  };
}

const python = ['/usr/bin/python3', 'python3'].find((program) => works(program, ['-c', 'import mpmath']));
export const mpmath = python === undefined ? undefined : peer(python, source('mpmath_peer.py'));

const arbProgram = join(scratch, 'arb_peer');
const hasArb = works('cc', ['-O2', source('arb_peer.c'), '-o', arbProgram, '-lflint-arb', '-lflint', '-lgmp']);
export const arb = hasArb ? peer(arbProgram) : undefined;

function coqFile(text: string): string {
  writeFileSync(
    join(scratch, 'Claim.v'),
    `From Coq Require Import Reals.\nFrom Interval Require Import Tactic.\nOpen Scope R_scope.\n${text}\n`,
  );
  return 'Claim.v';
}

/** What Coq prints for a script, with the reals and CoqInterval loaded. */
export const coqc = works('coqc', [coqFile('')])
  ? (text: string): string => output('coqc', [coqFile(text)])
  : undefined;
