import { isSeed, markdownParts, modes, tokenOf, type Scheme } from '../model.js';
import type { Mode } from '../tokens/index.js';
import type { ThemeSet } from './source.js';
import type { JsonFile } from './json-file.js';
import { isObject, textOf, type JsonObject } from './theme-file.js';
import { isPlainProperty } from './properties.js';

export function isOwnJson(root: JsonObject): boolean {
  return modes.some((mode) => isObject(root[mode]));
}

function readScheme(file: JsonFile, mode: Mode, entries: JsonObject): Scheme {
  const { name, ...values } = entries;
  const scheme: Scheme = { name: textOf(name), colors: {} };

  for (const [key, value] of Object.entries(values)) {
    const seed = isSeed(key) ? key : tokenOf(key);
    const [, partName, aspect] = /^--nemo-markdown-(.+)-(color|background)$/.exec(key) ?? [];
    const part = markdownParts.find((known) => known === partName);
    if (seed) {
      const color = file.color([mode, key]);
      if (color) scheme.colors[seed] = color;
    } else if (part) {
      const markdown = (scheme.markdown ??= {});
      markdown[part] = { ...markdown[part], [aspect!]: file.color([mode, key]) };
    } else if (isPlainProperty(key, value)) {
      (scheme.properties ??= {})[key] = value;
    } else if (key.startsWith('--nemo-')) {
      const message = `"${key}" is left out: it may hold only lengths, words and font names.`;
      file.warn([mode, key], 'invalid-property', message);
    } else {
      file.warn([mode, key], 'unknown-color', `A theme has no colour named "${key}".`);
    }
  }
  return scheme;
}

/** Reads our theme files. A finished `Theme` saved as JSON is one too. */
export function readOwnJson(file: JsonFile, root: JsonObject): ThemeSet | undefined {
  if (root.version !== undefined && root.version !== 1) {
    const message = `This theme has format version ${JSON.stringify(root.version)}; only 1 is known.`;
    file.fail(['version'], 'theme-version', message);
    return undefined;
  }
  const variants = modes.flatMap((mode) => {
    const entries = root[mode];
    return isObject(entries) ? [{ mode, scheme: readScheme(file, mode, entries) }] : [];
  });
  return { name: textOf(root.name), variants, mode: modes.find((mode) => mode === root.mode) };
}
