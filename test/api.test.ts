/** Compares each package's built declarations with its report in ./api. `npx vitest run api -u` accepts a change. */
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages, root } from './packages.ts';

const program = ts.createProgram(
  packages.flatMap(({ entries }) => entries.map(({ types }) => types)),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = (a, b) => (a.name < b.name ? -1 : 1);
const exportsOf = (types) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types))).sort(byName);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

function report({ folder, entries }) {
  const statements = (symbol) =>
    (symbol.declarations ?? [])
      .map(statementOf)
      .filter(
        (node) =>
          node.parent &&
          ts.isSourceFile(node.parent) &&
          node.parent.fileName.startsWith(`${root}packages/${folder}/dist/`),
      );
  const shown = new Set();
  const mentioned = new Set();
  const mention = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statements(resolve(symbol)).length) mentioned.add(resolve(symbol));
    ts.forEachChild(node, mention);
  };
  const print = (symbol) => {
    shown.add(symbol);
    return statements(symbol).map(
      (node) => (mention(node), printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())),
    );
  };

  const lines = [];
  for (const { specifier, types } of entries) {
    const internal = specifier.endsWith('/internal');
    lines.push(`\n## ${specifier}${internal ? ' (for sibling packages only)' : ''}\n`);
    for (const exported of exportsOf(types)) {
      const symbol = resolve(exported);
      if (internal || shown.has(symbol) || !statements(symbol).length) lines.push(exported.name);
      else lines.push(...(symbol.name === exported.name ? [] : [`${exported.name} =`]), ...print(symbol));
    }
  }
  const rest = [];
  for (const symbol of mentioned) if (!shown.has(symbol)) rest.push(...print(symbol));
  return `${[...lines, ...(rest.length ? ['\n## Mentioned above, and not exported\n', ...rest] : [])].join('\n').trim()}\n`;
}

test.each(packages)('$name exports what its report says', async (manifest) => {
  await expect(report(manifest)).toMatchFileSnapshot(`api/${manifest.folder}.txt`);
});

test.each(packages)('every public export of $name has a doc comment', ({ entries }) => {
  const bare = entries
    .filter(({ specifier }) => !specifier.endsWith('/internal'))
    .flatMap(({ types }) => exportsOf(types))
    .filter(
      (symbol) =>
        !(resolve(symbol).flags & ts.SymbolFlags.ValueModule) &&
        !resolve(symbol).getDocumentationComment(checker).length,
    );
  expect(bare.map(({ name }) => name)).toEqual([]);
});
