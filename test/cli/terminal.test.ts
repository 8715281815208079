import { expect, test } from 'vitest';
import { program } from '../../cli/program.js';
import { minsum } from './minsum.js';

const misfits = (text) => text.split('\n').filter((line) => line.length > 80 || line.includes('\u001b'));

test('every page of help fits 80 columns', () => {
  const withChildren = (command) => [command, ...command.commands.flatMap(withChildren)];
  let text = '';
  for (const command of withChildren(program)) {
    command.configureOutput({ writeOut: (more) => (text += more), getOutHelpWidth: () => 80 }).outputHelp();
  }
  expect(text).toContain('$ minsum report');
  expect(misfits(text)).toEqual([]);
});

test.each(['verify --list', 'solve examples/test-suite.json --method round --details'])(
  '%s fits 80 columns, with no colour',
  (command) => {
    const { status, stdout } = minsum(command.split(' '), { env: { ...process.env, FORCE_COLOR: '1' } });
    expect([status, misfits(stdout)]).toEqual([0, []]);
  },
);

test('a long message is wrapped for a terminal, and is one line in a log', () => {
  const args = ['solve', 'x', '--method', 'nonesuch'];
  const env = { ...process.env, NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' };
  const [log, terminal] = [minsum(args).stderr, minsum(args, { env }).stderr];
  expect([misfits(log).length, misfits(terminal).length]).toEqual([1, 0]);
  expect(terminal.replace(/\n +/g, ' ')).toBe(log);
});
