import type { Source, ThemeSet } from './source.js';
import { ThemeFile, type JsonObject, type Path } from './theme-file.js';
import { isViewerJson, readViewerJson } from './viewer-palette.js';

/** Selectors and nesting are short in a palette. The limit keeps the scan linear. */
const MAX_CONTEXT = 1000;

/** The member of a palette object that a declaration stands for, such as `keyColor`. */
function membersOf(property: string, selector: string): string[] {
  const kind = /^--json-([a-z]+)(?:-color)?$/.exec(property)?.[1];
  if (kind) return [`${kind}Color`];
  const classes = [...selector.matchAll(/\.json-([a-z]+)[^\s,]*\s*(?=,|$)/g)].map(
    ([, name]) => name,
  );
  if (property === 'color') {
    return classes.map((name) => `${name === 'container' ? 'text' : name}Color`);
  }
  const isGround = /^background(-color)?$/.test(property) && classes.includes('container');
  return isGround ? ['backgroundColor'] : [];
}

/** A JSON viewer's style sheet, read into the shape of its palette objects. */
class ViewerSheet extends ThemeFile {
  readonly #offsets = new Map<string, number>();

  constructor({ text, diagnostics }: Source) {
    super(text, diagnostics);
    const palettes: Record<'any' | 'light' | 'dark', JsonObject> = { any: {}, light: {}, dark: {} };
    const plain = text.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => ' '.repeat(comment.length));
    let selectors: string[] = [];

    for (const { 0: piece, index } of plain.matchAll(/[^{};]*[{};]|[^{};]+/g)) {
      const content = piece
        .replace(/[{};]$/, '')
        .trim()
        .slice(0, MAX_CONTEXT);
      if (piece.endsWith('{')) {
        selectors = [...selectors.slice(-3), content];
        continue;
      }
      const [, property = '', value = ''] = /^([\w-]+)\s*:([^!]*)/.exec(content) ?? [];
      const context = selectors.join(' ');
      const mode = /dark/.test(context) ? 'dark' : /light/.test(context) ? 'light' : 'any';
      for (const member of membersOf(property.toLowerCase(), selectors.at(-1) ?? '')) {
        // A class that only uses a custom property says nothing of the colour.
        if (value.includes('var(')) continue;
        palettes[mode][member] = value.trim();
        this.#offsets.set(`${mode} ${member}`, index + piece.length - piece.trimStart().length);
      }
      if (piece.endsWith('}')) selectors.pop();
    }

    const { any, light, dark } = palettes;
    const hasDark = Object.keys(dark).length > 0;
    this.value = { light: { ...any, ...light }, dark: hasDark ? { ...any, ...dark } : undefined };
  }

  protected override offsetOf([mode, member]: Path): number | undefined {
    return this.#offsets.get(`${mode} ${member}`) ?? this.#offsets.get(`any ${member}`);
  }
}

export function readViewerCss(source: Source): ThemeSet | undefined {
  const sheet = new ViewerSheet(source);
  const palettes = sheet.value as JsonObject;
  return isViewerJson(palettes) ? readViewerJson(sheet, palettes) : undefined;
}
