import { posix } from 'node:path';
import { ts } from '@custom-elements-manifest/analyzer';

/** Aliases that mean something of their own to the catalogue. */
const KEPT = ['Color'];

function findAlias(
  name: string,
  file: ts.SourceFile,
  modules: ts.SourceFile[],
): ts.TypeAliasDeclaration | undefined {
  for (const statement of file.statements) {
    if (ts.isTypeAliasDeclaration(statement) && statement.name.text === name) return statement;
    if (!ts.isImportDeclaration(statement)) continue;
    if (!statement.importClause?.getText().split(/\W+/).includes(name)) continue;
    const path = posix.join(
      posix.dirname(file.fileName),
      (statement.moduleSpecifier as ts.StringLiteral).text,
    );
    const imported = modules.find(({ fileName }) => fileName === path);
    return imported && findAlias(name, imported, modules);
  }
  return undefined;
}

/** The text of a type that was written in `file`, with the package's own aliases written out. */
export function expandAliases(
  text: string,
  file: ts.SourceFile,
  modules: ts.SourceFile[],
  within: string[] = [],
): string {
  const expanded = text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/'[^']*'|\b[A-Z]\w*\b(?![[<])/g, (word) => {
      const alias = [...KEPT, ...within].includes(word)
        ? undefined
        : findAlias(word, file, modules);
      return alias
        ? expandAliases(alias.type.getText(), alias.getSourceFile(), modules, [...within, word])
        : word;
    });
  return expanded
    .replace(/\s+/g, ' ')
    .replace(/^ ?\| /, '')
    .trim();
}
