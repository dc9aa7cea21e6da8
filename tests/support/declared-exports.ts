import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { repository } from '../../scripts/support/run.js';

const printer = ts.createPrinter({ removeComments: true });
const print = (node: ts.Node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** Each public entry point, with its built declarations if it has any. */
function entryPoints() {
  return readdirSync(join(repository, 'packages')).flatMap((name) => {
    const folder = join(repository, 'packages', name);
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.entries<any>(manifest.exports)
      .filter(([subpath, target]) => target && !subpath.startsWith('./internal'))
      .flatMap(([subpath, { types }]) => {
        // Element classes and framework types come from the manifest, which has its own report.
        const isListed = types?.startsWith('./dist/') && !subpath.endsWith('/class');
        if (!isListed) return [{ specifier: manifest.name + subpath.slice(1), file: undefined }];
        const stars = subpath.includes('*') ? readdirSync(join(folder, 'dist')) : [''];
        return stars
          .map((star) => star.replace(/\.d\.ts$/, ''))
          .filter((star) => star !== 'internal')
          .map((star) => ({
            specifier: manifest.name + subpath.slice(1).replace('*', star),
            file: join(folder, types.replace('*', star)),
          }))
          .filter(({ file }) => existsSync(file));
      });
  });
}

function describe(name: string, declaration: ts.Declaration): string {
  const text = print(declaration).replace(/^(export )?(declare )?/, '');
  if (ts.isClassDeclaration(declaration) && /^class Nemo(?!App\b)/.test(text))
    return `class ${name}`;
  const shown = ts.isVariableDeclaration(declaration) ? `const ${text}` : text;
  const lines = shown
    .split('\n')
    .filter((line) => !/^\s*(#private|private |protected )/.test(line));
  const ownName = ts.getNameOfDeclaration(declaration)?.getText();
  return (ownName === name ? '' : `${name} = `) + lines.join('\n');
}

/** What each entry point exports, as the built declarations state it. */
export function declaredExports(): string {
  const entries = entryPoints();
  const program = ts.createProgram(
    entries.flatMap(({ file }) => file ?? []),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const exportsOf = (source: ts.SourceFile) => {
    const module = checker.getSymbolAtLocation(source);
    const named = (module ? checker.getExportsOfModule(module) : [])
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .flatMap((symbol) => {
        const isAlias = symbol.flags & ts.SymbolFlags.Alias;
        const { declarations } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
        return declarations!.map((declaration) => describe(symbol.name, declaration));
      });
    const globals = source.statements.filter(ts.isModuleDeclaration).map(print);
    return [...named, ...globals.filter((text) => text.includes('EventMap'))];
  };
  return entries
    .map(({ specifier, file }) => {
      const lines = file ? exportsOf(program.getSourceFile(file)!) : [];
      return [specifier, ...lines.map((text) => text.replace(/^/gm, '  '))].join('\n');
    })
    .join('\n\n');
}
