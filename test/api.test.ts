// What is exported, and every command and flag, is promised to later releases. A change that removes a line from these
// snapshots, or narrows one, breaks that promise. To accept additions: npx vitest run test/api.test.ts --update
import { execFileSync } from 'node:child_process';
import { join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Help } from 'commander';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { program } from '../cli/program.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = [
  ['root', join(root, 'dist', 'index.d.ts')],
  ...['bounds', 'solver', 'checks', 'reports'].map((name) => [name, join(root, 'dist', name, 'index.d.ts')]),
];
const compiled = ts.createProgram(
  entries.map(([, path]) => path),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);
const checker = compiled.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = (node) => normalize(node.getSourceFile().fileName).startsWith(join(root, 'dist'));

/** The declarations of a module's exports, and of our own types that they mention. */
function declarations(module, seen = new Set()) {
  const texts = [];
  const visit = (symbol) => {
    for (const node of (resolved(symbol).declarations ?? []).filter((node) => isOurs(node) && !seen.has(node))) {
      seen.add(node);
      if (ts.isSourceFile(node)) texts.push(`namespace ${symbol.name} {\n${declarations(resolved(symbol), seen)}}`);
      if (ts.isSourceFile(node) || ts.isTypeParameterDeclaration(node)) continue;
      const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
      texts.push(text.replace(/^(export )?(declare )?/, '').replace(/^ *private .*\n/gm, ''));
      const mention = (child) => {
        const name = ts.isTypeReferenceNode(child)
          ? child.typeName
          : ts.isExpressionWithTypeArguments(child)
            ? child.expression
            : ts.isTypeQueryNode(child)
              ? child.exprName
              : undefined;
        const mentioned = name && checker.getSymbolAtLocation(name);
        if (mentioned) visit(mentioned);
        ts.forEachChild(child, mention);
      };
      mention(node);
    }
  };
  const exported = checker.getExportsOfModule(module);
  exported.forEach(visit);
  return `exports ${exported
    .map(({ name }) => name)
    .sort()
    .join('\nexports ')}\n\n${texts.sort().join('\n')}\n`;
}

it.each(entries)('the entry point %s exports what it did', async (name, path) => {
  await expect(declarations(checker.getSymbolAtLocation(compiled.getSourceFile(path)))).toMatchFileSnapshot(
    `api/${name}.txt`,
  );
});

/** Every export, those of a namespace included. */
const exportsOf = (module) =>
  checker.getExportsOfModule(module).flatMap((symbol) => {
    const isNamespace = ts.isSourceFile(resolved(symbol).declarations[0]);
    return isNamespace ? [symbol, ...exportsOf(resolved(symbol))] : [resolved(symbol)];
  });
const everyExport = [
  ...new Set(entries.flatMap(([, path]) => exportsOf(checker.getSymbolAtLocation(compiled.getSourceFile(path))))),
];

/** A namespace has its comment on the statement that exports it. */
const isDocumented = (symbol) =>
  symbol.getDocumentationComment(checker).length > 0 ||
  (ts.isNamespaceExport(symbol.declarations[0]) && symbol.declarations[0].parent.jsDoc !== undefined);
const examplesOf = (symbol) =>
  symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === 'example')
    .map(({ text }) => ts.displayPartsToString(text));

it('every export has a doc comment', () => {
  expect(everyExport.length).toBeGreaterThan(100);
  expect(everyExport.filter((symbol) => !isDocumented(symbol)).map(({ name }) => name)).toEqual([]);
});

it('every function of the root entry has an example', () => {
  const main = exportsOf(checker.getSymbolAtLocation(compiled.getSourceFile(entries[0][1])));
  const without = main.filter((symbol) => symbol.flags & ts.SymbolFlags.Function && examplesOf(symbol).length === 0);
  expect(without.map(({ name }) => name)).toEqual([]);
});

it.each(everyExport.flatMap((symbol) => examplesOf(symbol).map((code) => [symbol.name, code])))(
  'the example of %s prints what its comments say',
  { tags: 'long' },
  (_, code) => {
    const env = { ...process.env, FORCE_COLOR: '0' };
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      cwd: root,
      env,
      input: code,
      encoding: 'utf8',
    });
    const promised = [...code.matchAll(/^console\.log.* \/\/ (.*)/gm)].map(([, line]) => line);
    expect(printed.trimEnd().split('\n')).toEqual(promised);
  },
);

const leaves = (command, path = []) =>
  command.commands.flatMap((one) =>
    one.commands.length > 0 ? leaves(one, [...path, one.name()]) : [[[...path, one.name()].join(' '), one]],
  );

it('has the commands and flags that it did', async () => {
  const lines = leaves(program).flatMap(([name, command]) => [
    `${name} ${command.usage()}`,
    ...command.options.map(({ flags }) => `${name} ${flags}`),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('api/commands.txt');
});

it('lists the commands and flags in the manual', async () => {
  const cell = (text) => text.replaceAll('|', '\\|');
  const shared = ['--json', '--seed'];
  const row = (term, item) => `| \`${cell(term)}\` | ${cell(new Help().optionDescription(item))} |`;
  const section = ([name, command]) => {
    const rows = [
      ...command.registeredArguments
        .filter((one) => one.description)
        .map((one) => `| \`${one.name()}\` | ${cell(one.description)} |`),
      ...command.options
        .filter(({ long, hidden }) => !hidden && !shared.includes(long))
        .map((one) => row(one.flags, one)),
    ];
    const table = rows.length > 0 ? `\n| argument or flag | meaning |\n| --- | --- |\n${rows.join('\n')}\n` : '';
    return `## ${name}\n\n\`minsum ${name} ${command.usage()}\`: ${command.description()}.\n${table}`;
  };
  const page = [
    '# Commands\n',
    'This page is generated from the program, by `npx vitest run test/api.test.ts --update`. Every command also takes `--json`,',
    'which prints one JSON document, `--seed N`, which fixes every random choice, and `--help`, which shows examples.',
    '[Limits and failures](limits.md#exit-codes) has the exit codes.\n',
    ...leaves(program).map(section),
  ];
  await expect(page.join('\n')).toMatchFileSnapshot('../docs/reference/commands.md');
});

it.each(leaves(program))('%s has --json, and an example in its help', (name, command) => {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  expect(help).toContain('--json');
  expect(help).toMatch(new RegExp(`Examples:[^]*minsum ${name}`));
});
