import type { Colors, Seed } from '../model.js';
import type { Mode } from '../tokens/index.js';
import { fitVariant } from './fit.js';
import type { ThemeSet } from './source.js';
import { isObject, textOf, type JsonObject, type Path, type ThemeFile } from './theme-file.js';

/** Our colour for each kind of thing that a JSON viewer colours. */
const viewerKinds: Record<string, Seed> = {
  key: 'syntax-property',
  string: 'syntax-string',
  number: 'syntax-number',
  boolean: 'syntax-keyword',
  null: 'syntax-comment',
  punctuation: 'syntax-punctuation',
  background: 'background',
  text: 'foreground',
};

const isPalette = (value: unknown): boolean =>
  isObject(value) && ['keyColor', 'stringColor', 'numberColor'].some((key) => key in value);

/** Where the palettes are: under their names, perhaps inside `themes`, or one alone at the root. */
function palettePaths(root: JsonObject): Path[] {
  if (isPalette(root)) return [[]];
  const [path, named] = isObject(root.themes) ? [['themes'], root.themes] : [[], root];
  return Object.keys(named).flatMap((name) => (isPalette(named[name]) ? [[...path, name]] : []));
}

export function isViewerJson(root: JsonObject): boolean {
  return palettePaths(root).length > 0;
}

export function readViewerJson(file: ThemeFile, root: JsonObject): ThemeSet {
  const variants = palettePaths(root).map((path) => {
    const colors: Colors = {};
    for (const [kind, seed] of Object.entries(viewerKinds)) {
      colors[seed] = file.color([...path, `${kind}Color`]);
    }
    colors.primary = colors['syntax-property'];
    const label = textOf(path.at(-1));
    const mode: Mode = /dark|night/i.test(label ?? '') ? 'dark' : 'light';
    return fitVariant({ name: label === mode ? undefined : label, colors }, mode);
  });
  return { name: textOf(root.name), variants };
}
