import type { Reporter } from '../diagnostics/reporter.js';
import type { Files } from '../document/files.js';
import type { Document } from '../document/gather.js';
import { resolvePath } from '../text/paths.js';
import type { Place } from '../text/source-file.js';
import { kebabCase } from '../values.js';

/**
 * Desktop Nemo keeps what its settings window changes in an `overrides.xml` beside the entry file.
 * Each child of that file's `app` replaces the app's own whole.
 */
export async function applyOverrides(
  document: Document,
  entry: string,
  at: Place,
  files: Files,
  reporter: Reporter,
): Promise<void> {
  for (const element of (await files.read(resolvePath('overrides.xml', entry), at, true)) ?? []) {
    if (element.name !== 'app') {
      const message = `\`${kebabCase(element.name)}\` cannot be overridden: only \`app\` can.`;
      reporter.warn('unknown-element', message, element.at);
      continue;
    }
    const app = document.app ?? element;
    const replaced = new Set(element.children.map(({ name }) => name));
    document.app = {
      ...app,
      attributes: new Map([...app.attributes, ...element.attributes]),
      children: [...app.children.filter(({ name }) => !replaced.has(name)), ...element.children],
    };
  }
}
