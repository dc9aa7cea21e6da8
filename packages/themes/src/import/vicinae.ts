import { hues, type Colors } from '../model.js';
import type { Mode } from '../tokens/index.js';
import { fitVariant } from './fit.js';
import { MAX_ANCESTORS, type Source, type ThemeSet } from './source.js';
import { isObject, textOf, type JsonObject, type Path } from './theme-file.js';
import { TomlFile } from './toml-file.js';
import { modifyLiteral, modifyReference, parseQtColor } from './vicinae-color.js';
import { derivedKeys, inheritedKeys, isKnownKey } from './vicinae-keys.js';

const REFERENCE = 'colors.';
/** The longest known key has this many parts under `colors`. */
const DEEPEST_KEY = 4;
/** No more keys than this can refer to one another, since there are hardly more. */
const MAX_KEYS = 200;

/** A colour as a file gives it: either `literal` or `reference` is set. */
interface Entry {
  literal?: string;
  reference?: string;
  modifiers: JsonObject;
}

const pathOf = (key: string): Path => ['colors', ...key.split('.')];

/** One file's colours, with what it leaves out derived or taken from its parent. */
class VicinaeTheme {
  readonly mode: Mode;
  readonly #entries = new Map<string, Entry>();
  readonly #resolved = new Map<string, string>();
  readonly #resolving: string[] = [];

  constructor(
    private readonly file: TomlFile,
    private readonly parent: VicinaeTheme | Mode | undefined,
  ) {
    this.mode = file.at(['meta', 'variant']) === 'light' ? 'light' : 'dark';
    this.#gather(file.at(['colors']) ?? {}, []);
    for (const key of this.#entries.keys()) this.get(key);
  }

  readonly get = (key: string): string => {
    if (this.#resolving.includes(key)) {
      const cycle = [...this.#resolving.slice(this.#resolving.indexOf(key)), key];
      const message = `These colours refer to one another: ${cycle.map((name) => REFERENCE + name).join(' → ')}.`;
      this.file.fail(pathOf(key), 'color-cycle', message);
      return this.#inherit('core.foreground');
    }
    if (!this.#resolved.has(key)) {
      this.#resolving.push(key);
      this.#resolved.set(key, this.#resolve(key));
      this.#resolving.pop();
    }
    return this.#resolved.get(key)!;
  };

  /** The colour only if the file itself gives it. */
  own(key: string): string | undefined {
    return this.#entries.has(key) ? this.get(key) : undefined;
  }

  #resolve(key: string): string {
    const { literal, reference, modifiers = {} } = this.#entries.get(key) ?? {};
    if (literal) return modifyLiteral(literal, modifiers);
    if (reference) {
      return modifyReference(this.get(reference), modifiers, () => this.get('core.background'));
    }
    if (inheritedKeys.has(key)) return this.#inherit(key);
    const derivation = derivedKeys.get(key) ?? 'core.foreground';
    return typeof derivation === 'string' ? this.get(derivation) : derivation(this.get, this.mode);
  }

  #inherit(key: string): string {
    if (typeof this.parent === 'object') return this.parent.get(key);
    return inheritedKeys.get(key)![(this.parent ?? this.mode) === 'light' ? 0 : 1];
  }

  #gather(value: unknown, parts: string[]): void {
    const key = parts.join('.');
    const path = ['colors', ...parts];
    if (isKnownKey(key) && this.#entries.size < MAX_KEYS) {
      const modifiers = isObject(value) ? value : {};
      const text = textOf(isObject(value) ? value.name : value) ?? '';
      const target = text.startsWith(REFERENCE) ? text.slice(REFERENCE.length) : undefined;
      const reference = target && isKnownKey(target) ? target : undefined;
      const literal = parseQtColor(text);
      const message = `${JSON.stringify(value)} is not a colour, so "colors.${key}" falls back.`;
      if (literal ?? reference) this.#entries.set(key, { literal, reference, modifiers });
      else this.file.warn(path, 'invalid-color', message);
    } else if (isObject(value) && parts.length < DEEPEST_KEY) {
      for (const [name, child] of Object.entries(value)) this.#gather(child, [...parts, name]);
    } else {
      this.file.warn(path, 'unknown-color', `Vicinae has no colour named "${path.join('.')}".`);
    }
  }
}

/** @param heirs - The names of the themes that inherit from this file, the nearest last. */
function open(file: TomlFile, source: Source, heirs: string[]): VicinaeTheme {
  const path = ['meta', 'inherits'];
  const id = textOf(file.at(path));
  const root = /^vicinae-(light|dark)$/.exec(id ?? '')?.[1] as Mode | undefined;
  if (!id || root) return new VicinaeTheme(file, root);

  if (heirs.includes(id) || heirs.length >= MAX_ANCESTORS) {
    const chain = [...heirs, id].join(' → ');
    file.fail(
      path,
      'theme-cycle',
      `The chain of parents does not end within ${MAX_ANCESTORS} files: ${chain}.`,
    );
    return new VicinaeTheme(file, undefined);
  }
  const parent = /[\\/]/.test(id) ? undefined : source.neighbour(`${id}.toml`);
  if (!parent) {
    const message = `There is no "${id}.toml" beside this theme, so Vicinae's default is its parent.`;
    file.warn(path, 'unknown-parent', message);
    return new VicinaeTheme(file, undefined);
  }
  const parentFile = new TomlFile(parent.text, source.diagnostics, parent.name);
  return new VicinaeTheme(file, open(parentFile, source, [...heirs, id]));
}

export function readVicinae(source: Source): ThemeSet | undefined {
  const file = new TomlFile(source.text, source.diagnostics);
  if (!file.value) return undefined;
  if (!file.at(['meta']) && !file.at(['colors', 'core'])) return undefined;
  for (const key of ['name', 'description']) {
    if (typeof file.at(['meta', key]) === 'string') continue;
    file.fail(['meta', key], 'missing-field', `A Vicinae theme needs "meta.${key}", as text.`);
  }

  const theme = open(file, source, []);
  const colors: Colors = {
    background: theme.get('core.background'),
    surface: theme.own('grid.item.background'),
    sidebar: theme.get('core.secondary_background'),
    raised: theme.own('list.item.hover.background'),
    selection: theme.own('list.item.selection.background'),
    border: theme.get('core.border'),
    foreground: theme.get('text.default'),
    'muted-foreground': theme.own('text.muted'),
    primary: theme.get('core.accent'),
    'primary-foreground': theme.own('core.accent_foreground'),
    focus: theme.own('input.border_focus'),
    success: theme.get('text.success'),
    danger: theme.get('text.danger'),
    'syntax-property': theme.own('syntax.attribute'),
  };
  for (const hue of hues) colors[hue] = theme.get(`accents.${hue}`);
  for (const role of ['comment', 'keyword', 'string', 'number', 'function', 'type'] as const) {
    colors[`syntax-${role}`] = theme.own(`syntax.${role}`);
  }
  colors['syntax-keyword'] ??= theme.get('accents.purple');
  return {
    name: textOf(file.at(['meta', 'name'])),
    variants: [fitVariant({ colors }, theme.mode)],
  };
}
