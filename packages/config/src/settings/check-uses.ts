import type { Setting } from '@nemo-web/settings';
import type { Position } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { pathsRead } from '../expression/ast.js';
import { nodesOf, type AppSpec, type BindingSpec, type ConnectionSpec } from '../spec.js';
import { placeOf } from '../text/place-of.js';
import { splitPath, toText } from '../values.js';

/** The settings that each root of the store holds, by their names under it. */
export type Roots = Record<string, readonly Setting[]>;

/** The options of a connection that reach neither a URL nor a message about a failure. */
const MAY_HOLD_PASSWORD = /^(headers|body|body_text|send|payload|env|inputs)$/;
/** The properties that are a URL, or markup that may hold one. */
const MAKES_URL = /(^|_)(src|href|url|to|path|action|source|endpoint|icon|image|content|options)$/;
const MARKUP = /^(markdown|html|svg|text|chat)$/;

const overlaps = (path: string[], { name }: Setting): boolean =>
  name.split('.').every((key, depth) => depth >= path.length || key === path[depth]);

const pathsOf = (binding: BindingSpec): string[][] =>
  'source' in binding ? [splitPath(binding.source)] : pathsRead(binding.expression);

/** A dashboard lists what its templates read, so an option reads those that its text names. */
function optionPaths({ options, computed = {} }: ConnectionSpec): [string, string[][]][] {
  const inputs = (options.scope && (options.inputs as string[][] | undefined)) || [];
  return [
    ...Object.entries(computed).map(([name, value]): [string, string[][]] => [
      name,
      pathsRead(value),
    ]),
    ...Object.entries(options).map(([name, value]): [string, string[][]] => [
      name,
      inputs.filter((path) => path.every((key) => toText(value).includes(key))),
    ]),
  ];
}

/** Warns of paths that lead to no setting, and takes out whatever would put a password in a URL. */
export function checkUses(spec: AppSpec, roots: Roots, reporter: Reporter): void {
  /** Returns whether the use may stay. */
  function check(paths: string[][], isUrl: boolean, owner: string, at?: Position): boolean {
    return paths.every(([root = '', ...keys]) => {
      if (!Object.hasOwn(roots, root)) return true;
      const read = roots[root]!.filter((setting) => overlaps(keys, setting));
      if (read.length === 0 && keys.length > 0) {
        const name = keys.join('.');
        const hint = suggest(
          name,
          roots[root]!.map((setting) => setting.name),
        );
        reporter.warn('unknown-setting', `\`${root}\` has no \`${name}\`.`, placeOf(at), hint);
      }
      const password = isUrl && read.find(({ type }) => type === 'password');
      if (!password) return true;
      const message = `The password \`${password.name}\` could reach a URL or a log through ${owner}, which is left out.`;
      reporter.error('password-in-url', message, placeOf(at), 'send it in a header or a body');
      return false;
    });
  }

  const mayRun = (connection: ConnectionSpec): boolean =>
    optionPaths(connection).every(([name, paths]) =>
      check(paths, !MAY_HOLD_PASSWORD.test(name), `\`${connection.name}\``, connection.at),
    );
  spec.sources = spec.sources.filter(mayRun);
  spec.sinks = spec.sinks.filter(mayRun);
  for (const node of nodesOf(spec)) {
    if (node.repeat) check(pathsRead(node.repeat.list), false, '', node.at);
    node.bindings &&= node.bindings.filter((binding) => {
      const { target, at } = binding;
      const isUrl = MAKES_URL.test(target) || (MARKUP.test(node.type) && target !== 'visible');
      return check(pathsOf(binding), isUrl, `this \`${target}\``, at ?? node.at);
    });
  }
}
