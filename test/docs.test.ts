// Runs the examples in the README and the docs. The blocks of one page share a folder, as a reader's would.
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { entry, onWindows, scratchFolder } from './cli/minsum.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
const read = (page) => readFileSync(join(root, page), 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

// On Windows, Git brings a bash. The one on the PATH may be that of a Linux subsystem, which sees other files.
const gitFolder = () => join(execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim(), '../../..');
const bash = onWindows ? join(gitFolder(), 'bin', 'bash.exe') : 'bash';

function run(cwd, program, args) {
  return new Promise((resolve) => {
    const child = execFile(program, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
    child.stdin.end();
  });
}

/** Shown output must match line by line. "..." stands for any lines, or for the rest of one. */
function shownAs(output) {
  const lines = output.split('\n').slice(0, -1);
  const literal = (line) =>
    line.replace(/ \.\.\.$|[^\w\s]/gu, (sign) => (sign.length > 2 ? '.*' : `\\u{${sign.codePointAt(0).toString(16)}}`));
  return new RegExp(`^${lines.map((line) => (line === '...' ? '(.*\n)*' : `${literal(line)}\n`)).join('')}$`, 'u');
}

/** The commands of a page in order. In a console block, each follows a "$" and has its output below. */
function commandsOf(page) {
  return [
    ...read(page)
      .replaceAll('\\\n', ' ')
      .matchAll(/^```(\w*)\n([^]*?)^```/gm),
  ].flatMap(([, language, block]) => {
    if (language === 'console')
      return [...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, line, output]) => ({ line, output }));
    return language === 'sh'
      ? block
          .split('\n')
          .filter((line) => /^(npx )?minsum /.test(line))
          .map((line) => ({ line }))
      : [];
  });
}

describe.each(pages)('%s', (page) => {
  const commands = commandsOf(page);
  const programs = blocks(page, 'js');

  const tags = page === 'README.md' ? [] : ['long'];

  it.runIf(commands.length + programs.length > 0)('has examples that run', { tags }, async () => {
    const folder = scratchFolder();
    // The guide starts in an empty folder, and has its reader save what it needs.
    if (!page.includes('guide/')) cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    for (const [, name, text] of read(page).matchAll(/Save (?:this|it) as\s+`([^`]+)`:\s+```\w*\n([^]*?)```/g)) {
      writeFileSync(join(folder, name), text);
    }
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules', 'minsum'), 'junction');
    for (const name of ['fast-check', 'decimal.js'])
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
    const prelude = `set -o pipefail; minsum() { "${process.execPath}" "${entry}" "$@"; }; npx() { "$@"; }`;
    for (const { line, output } of commands) {
      const { status, stdout } = await run(folder, bash, ['-c', `exec 2>&1; ${prelude}; ${line}`]);
      expect(status, `${line}\n${stdout.slice(-2000)}`).toBe(Number(/# exit (\d)/.exec(line)?.[1] ?? 0));
      if (output !== undefined) expect(stdout, line).toMatch(shownAs(output));
    }
    for (const program of programs) {
      writeFileSync(join(folder, 'example.mjs'), program);
      const { status, stderr } = await run(folder, process.execPath, ['example.mjs']);
      expect(status, `${program}\n${stderr}`).toBe(0);
    }
  });

  it('has links that lead somewhere', () => {
    const anchors = (text) =>
      [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\p{L}\d _-]/gu, '')
          .replaceAll(' ', '-'),
      );
    const broken = [
      ...read(page)
        .replace(/```[^]*?```|`[^`]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g),
    ].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor !== undefined && !anchors(read(target)).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

it('the contents list every page', () => {
  const others = pages.slice(1).filter((page) => page !== 'docs/README.md');
  expect(others.filter((page) => !read('docs/README.md').includes(`(${page.slice('docs/'.length)})`))).toEqual([]);
});
