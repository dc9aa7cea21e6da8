import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { readSource, sourceFiles } from '../support/files.js';
import { expandAliases } from './type-aliases.js';

const PACKAGE = 'packages/components';

export interface Member {
  kind: string;
  name: string;
  description?: string;
  attribute?: string;
  privacy?: string;
  static?: boolean;
  readonly?: boolean;
  default?: string;
  type?: { text: string };
  inheritedFrom?: { name: string };
  /** Declared with `@property`, whether or not it has an attribute. */
  reactive?: boolean;
  required?: boolean;
  /** The type with our aliases written out. */
  expandedType?: string;
}

export interface Declaration {
  name: string;
  tagName?: string;
  summary?: string;
  description?: string;
  superclass?: { name: string };
  members?: Member[];
  events?: { name: string; description?: string }[];
  slots?: { name: string; description?: string }[];
  /** The words of each `@config…` tag, by the tag's name. */
  config?: Record<string, string[][]>;
}

export interface Manifest {
  modules: { path: string; declarations: Declaration[] }[];
}

/** Records what the analyzer does not: our JSDoc tags, and `@property` fields with their types. */
function configPlugin(modules: ts.SourceFile[]): object {
  const tagsOf = (node: ts.Node): ts.JSDocTag[] => [...ts.getJSDocTags(node)];
  return {
    name: 'nemo-config',
    analyzePhase({ node, moduleDoc }: { node: ts.Node; moduleDoc: Manifest['modules'][number] }) {
      if (!ts.isClassDeclaration(node)) return;
      const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
      if (!declaration) return;

      for (const { tagName, comment } of tagsOf(node)) {
        if (!tagName.text.startsWith('config')) continue;
        const words = (ts.getTextOfJSDocComment(comment) ?? '').split(/\s+/).filter(Boolean);
        ((declaration.config ??= {})[tagName.text] ??= []).push(words);
      }
      for (const field of node.members) {
        const member = declaration.members?.find(({ name }) => name === field.name?.getText());
        const decorators = (ts.canHaveDecorators(field) && ts.getDecorators(field)) || [];
        if (!member || !decorators.some((decorator) => decorator.getText().startsWith('@property')))
          continue;
        member.reactive = true;
        const type = (field as ts.PropertyDeclaration).type?.getText() ?? member.type?.text;
        member.expandedType = expandAliases(type ?? 'unknown', node.getSourceFile(), modules);
        if (tagsOf(field).some(({ tagName }) => tagName.text === 'required'))
          member.required = true;
      }
    },
  };
}

/** The custom-elements manifest, from the classes and their JSDoc. */
export function analyzeElements(): Manifest {
  const modules = sourceFiles(`${PACKAGE}/src`)
    .filter((path) => path.endsWith('.ts') && !path.endsWith('/define.ts'))
    .map((path) => {
      const published = path.replace(`${PACKAGE}/src/`, 'dist/').replace(/\.ts$/, '.js');
      return ts.createSourceFile(
        published,
        readSource(path),
        ts.ScriptTarget.ES2022,
        true,
        ts.ScriptKind.TS,
      );
    });
  const manifest = create({
    modules,
    plugins: [...litPlugin(), configPlugin(modules)],
  }) as Manifest;

  manifest.modules = manifest.modules.filter(({ declarations }) =>
    declarations.some((item) => item.superclass),
  );
  for (const declaration of manifest.modules.flatMap(({ declarations }) => declarations)) {
    declaration.members &&= declaration.members.filter(
      ({ privacy = 'public' }) => privacy === 'public',
    );
  }
  return manifest;
}
