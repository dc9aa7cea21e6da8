import { distance } from '../color.js';
import type { Colors, MarkdownPart, Scheme, TextColors } from '../model.js';
import { firstHue, fitVariant } from './fit.js';
import type { JsonFile } from './json-file.js';
import { isPlainProperty } from './properties.js';
import type { ThemeSet } from './source.js';
import { isObject, textOf, type JsonObject, type Path } from './theme-file.js';

/** The format's styles that rendered Markdown has a part for. */
const parts = new Map<string, MarkdownPart>([
  ...(['base', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'list', 'table'] as const).map(
    (name) => [name, name] as const,
  ),
  ...(['emphasis', 'strong', 'link', 'image'] as const).map((name) => [name, name] as const),
  ['horizontalRule', 'rule'],
  ['codeBlock', 'code-block'],
  ['inlineCode', 'code'],
  ['blockquote', 'quote'],
]);

/** Closer than this in OKLab, a colour is a shade of the primary one and no accent. */
const APART = 0.13;

export function isArchive(root: JsonObject): boolean {
  return isObject(root.editor) || (isObject(root.styles) && isObject(root.styles.base));
}

/** A size, written as a number or as text, with our unit after it. */
function lengthOf(value: unknown, unit: string): string | undefined {
  const amount = typeof value === 'string' ? parseFloat(value) : value;
  return typeof amount === 'number' && amount >= 0 ? `${amount}${unit}` : undefined;
}

/** A style's font and indent as CSS. A point on macOS is a CSS pixel. */
function readType(file: JsonFile, path: Path): Record<string, string | undefined> {
  const at = (...keys: string[]): unknown => file.at([...path, ...keys]);
  const family = textOf(at('font', 'name') ?? at('font-family'))
    ?.split(',')[0]!
    .replace(/["']/g, '');
  const isFixedWidth =
    /code/i.test(String(path.at(-1))) || /mono|duospace|code/i.test(family ?? '');
  const generic = isFixedWidth ? 'ui-monospace, monospace' : 'system-ui, sans-serif';
  const style = textOf(at('font', 'style'))?.toLowerCase();
  return {
    'font-family': family && `"${family}", ${generic}`,
    'font-size':
      lengthOf(at('font', 'relativeSize'), '%') ?? lengthOf(at('font', 'size') ?? at('size'), 'px'),
    'font-weight': style && (style.includes('bold') ? '700' : '400'),
    'font-style': style && (style.includes('italic') ? 'italic' : 'normal'),
    indent:
      at('indent') === 'none'
        ? '0px'
        : (lengthOf(at('indent', 'characters'), 'ch') ?? lengthOf(at('indent', 'points'), 'px')),
  };
}

function readMarkdown(file: JsonFile): Required<Pick<Scheme, 'markdown' | 'properties'>> {
  const pair = (path: Path, text = 'color', ground = 'backgroundColor'): TextColors => ({
    color: file.color([...path, text]),
    background: file.color([...path, ground]),
  });
  const markdown: Scheme['markdown'] = {
    selection: pair(['editor', 'selection']),
    'unfocused-selection': pair(
      ['editor', 'selection'],
      'unfocusedColor',
      'unfocusedBackgroundColor',
    ),
    'list-marker': { color: file.color(['styles', 'list', 'syntax', 'color']) },
    'quote-marker': { color: file.color(['styles', 'blockquote', 'syntax', 'color']) },
  };
  const properties: Record<string, string> = {};
  for (const [style, part] of parts) {
    const path = ['styles', style];
    // The base colour is the foreground, which Markdown inherits from whatever holds it.
    if (part !== 'base') markdown[part] = pair(path);
    for (const [aspect, value] of Object.entries(readType(file, path))) {
      const name = `--nemo-markdown-${part}-${aspect}`;
      const message = `The ${aspect} of "${style}" is left out: it is not a plain name or size.`;
      if (isPlainProperty(name, value)) properties[name] = value;
      else if (value) file.warn(path, 'invalid-property', message);
    }
  }
  return { markdown, properties };
}

/** Reads a theme of The Archive, the note-taking app. */
export function readArchive(file: JsonFile, root: JsonObject): ThemeSet {
  const color = (path: string): string | undefined => file.color(path.split('.'));
  // `true` and `false` switch the system's line on and off.
  const border = (area: string): string | undefined =>
    typeof file.at([area, 'border']) === 'boolean' ? undefined : color(`${area}.border`);
  const hues = [
    ...['styles.h1.color', 'styles.link.color', 'editor.caretColor'],
    ...['savedSearchesSidebar.iconColors.default', 'styles.strong.color'],
  ].map(color);
  const primary = firstHue(...hues) ?? hues.find(Boolean);

  const colors: Colors = {
    background: color('editor.backgroundColor'),
    surface: color('resultsList.backgroundColor'),
    sidebar: color('savedSearchesSidebar.backgroundColor'),
    raised:
      color('resultsList.selection.unfocusedBackgroundColor') ??
      color('resultsList.alternateBackgroundColor'),
    selection:
      color('resultsList.selection.backgroundColor') ?? color('editor.selection.backgroundColor'),
    border: border('resultsList') ?? border('savedSearchesSidebar'),
    foreground: color('styles.base.color'),
    primary,
    accent: firstHue(...hues.filter((hue) => hue && primary && distance(hue, primary) >= APART)),
    focus: color('editor.caretColor'),
    'syntax-comment': color('styles.comment.color'),
  };
  const declared = textOf(root.style)?.toLowerCase() === 'dark' ? 'dark' : 'light';
  const variant = fitVariant({ colors, ...readMarkdown(file) }, declared);
  return { name: textOf(root.name), variants: [variant] };
}
