// A run as JUnit XML: one test case a statement, which passes when the verdict is the recorded one.
import type { Run } from '../checks/verify/run.js';
import type { StatementResult } from '../checks/verify/statement.js';
import { type Replays, statementText } from './terminal/verification.js';

/** XML 1.0 has no way to write most control characters, or a lone surrogate. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A cited statement was not checked, so it does not pass. */
function statusOf({ verdict, recorded }: StatementResult): 'failure' | 'error' | 'skipped' | undefined {
  if (verdict !== recorded) return verdict === 'undecided' ? 'error' : 'failure';
  return verdict === 'cited' ? 'skipped' : undefined;
}

function testCase(result: StatementResult, replays: Replays): string {
  const { id, title, verdict, recorded, summary } = result;
  const status = statusOf(result);
  const details = escaped([statementText(result), ...(replays.get(id) ?? [])].join('\n'));
  const message = escaped(`${id} is ${verdict}, but recorded as ${recorded}. ${summary}`);
  let body = `<system-out>${details}</system-out>`;
  if (status === 'skipped') body = `<skipped message="${escaped(summary)}"/>`;
  else if (status) body = `<${status} type="${verdict}" message="${message}">${details}</${status}>`;
  return `    <testcase classname="minsum.verify" name="${escaped(`${id}: ${title}`)}">\n      ${body}\n    </testcase>`;
}

/** It holds no times or dates, so equal runs give equal files. */
export function junitXml({ minsum, settings, results, support = [] }: Run, replays: Replays = new Map()): string {
  const all = [...results, ...support];
  const count = (status: string): number => all.filter((result) => statusOf(result) === status).length;
  const totals = `tests="${all.length}" failures="${count('failure')}" errors="${count('error')}"`;
  const { seed, runs, shard, twins } = settings;
  const properties = { minsum, seed, runs, shard: shard && `${shard.index}/${shard.count}`, twins };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="minsum" ${totals}>`,
    `  <testsuite name="minsum verify" ${totals} skipped="${count('skipped')}" time="0">`,
    '    <properties>',
    ...Object.entries(properties)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `      <property name="${name}" value="${escaped(String(value))}"/>`),
    '    </properties>',
    ...all.map((result) => testCase(result, replays)),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
