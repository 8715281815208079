import type { Run } from '../checks/verify/run.js';
import type { StatementResult } from '../checks/verify/statement.js';
import { type Replays, statementText } from './terminal/verification.js';

/** XML 1.0 has no way to write most control characters, or a lone surrogate. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export interface TestCase {
  readonly name: string;
  /** Absent if the case passed. */
  readonly status?: 'failure' | 'error' | 'skipped';
  readonly type: string;
  readonly message: string;
  readonly details: string;
}

function caseXml(command: string, { name, status, type, message, details }: TestCase): string {
  let body = `<system-out>${escaped(details)}</system-out>`;
  if (status === 'skipped') body = `<skipped message="${escaped(message)}"/>`;
  else if (status) body = `<${status} type="${type}" message="${escaped(message)}">${escaped(details)}</${status}>`;
  return `    <testcase classname="minsum.${command}" name="${escaped(name)}">\n      ${body}\n    </testcase>`;
}

/** JUnit XML. It holds no times or dates, so equal runs give equal files. */
export function suiteXml(command: string, properties: Record<string, unknown>, cases: readonly TestCase[]): string {
  const count = (status: string): number => cases.filter((one) => one.status === status).length;
  const totals = `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="minsum" ${totals}>`,
    `  <testsuite name="minsum ${command}" ${totals} skipped="${count('skipped')}" time="0">`,
    '    <properties>',
    ...Object.entries(properties)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `      <property name="${name}" value="${escaped(String(value))}"/>`),
    '    </properties>',
    ...cases.map((one) => caseXml(command, one)),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}

/** A cited statement was not checked, so it does not pass. */
function statusOf({ verdict, recorded }: StatementResult): TestCase['status'] {
  if (verdict !== recorded) return verdict === 'undecided' ? 'error' : 'failure';
  return verdict === 'cited' ? 'skipped' : undefined;
}

/** A run as one test case for each statement, which passes when the verdict is the recorded one. */
export function junitXml({ minsum, settings, results, support = [] }: Run, replays: Replays = new Map()): string {
  const cases = [...results, ...support].map((result): TestCase => {
    const { id, title, verdict, recorded, summary } = result;
    const status = statusOf(result);
    const message = status === 'skipped' ? summary : `${id} is ${verdict}, but recorded as ${recorded}. ${summary}`;
    const details = [statementText(result), ...(replays.get(id) ?? [])].join('\n');
    return { name: `${id}: ${title}`, status, type: verdict, message, details };
  });
  const { seed, runs, shard, twins } = settings;
  return suiteXml('verify', { minsum, seed, runs, shard: shard && `${shard.index}/${shard.count}`, twins }, cases);
}
