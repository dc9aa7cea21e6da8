import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags, type Tag } from '@lezer/highlight';
import type { SyntaxRole } from '@nemo-web/themes/tokens';
import { syntaxColor } from '../internal/syntax-color.js';
import { color, measure, radius, space, tint } from '../internal/tokens.js';

const TAGS: Record<SyntaxRole, Tag[]> = {
  comment: [tags.comment, tags.meta],
  keyword: [tags.keyword, tags.heading],
  string: [tags.string, tags.regexp, tags.link],
  number: [tags.number, tags.bool, tags.atom, tags.null, tags.escape],
  function: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.macroName],
  type: [tags.typeName, tags.className, tags.namespace],
  property: [tags.propertyName, tags.attributeName],
  tag: [tags.tagName],
  punctuation: [tags.punctuation, tags.operator],
};

const hairline = `1px solid ${color('border')}`;
const muted = `${color('muted-foreground')}`;
const panelControl = {
  minHeight: '24px',
  border: hairline,
  borderRadius: `${radius(4)}`,
  background: `${color('surface')}`,
  color: 'inherit',
  font: 'inherit',
};

/** CodeMirror's look, from our tokens, so that it follows the theme and mode with no redraw. */
export const theme: Extension = [
  syntaxHighlighting(
    HighlightStyle.define(
      Object.entries(TAGS).map(([role, tag]) => ({
        tag,
        color: `${syntaxColor(role as SyntaxRole)}`,
      })),
    ),
  ),
  EditorView.theme({
    '&': { height: '100%' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: `${measure('font-family-mono')}`, lineHeight: 'inherit' },
    '.cm-content': { padding: `${space(1.25)} 0`, caretColor: 'currentColor' },
    '.cm-line': { padding: `0 ${space(2.5)}` },
    '.cm-placeholder': { color: muted },
    '.cm-gutters': { border: '0', background: `${color('surface')}`, color: muted },
    '.cm-lineNumbers .cm-gutterElement': { minWidth: '3.5ch', padding: `0 2px 0 ${space(2)}` },
    '.cm-activeLine': { background: 'none' },
    '&.cm-focused .cm-activeLine': { background: `${tint('foreground', 4)}` },
    '&.cm-focused .cm-matchingBracket': { background: `${tint('primary', 20)}` },
    '.cm-searchMatch': { background: `${tint('warning-fill', 20)}` },
    '.cm-searchMatch-selected': { outline: `1px solid ${color('warning')}` },
    '.cm-panels': { background: `${color('raised')}`, color: 'inherit', zIndex: '1' },
    '.cm-panels-bottom': { borderTop: hairline },
    '.cm-textfield, .cm-button, .cm-button:active': panelControl,
    '.cm-panel.cm-search [name=close]': { minWidth: '24px', minHeight: '24px', color: muted },
  }),
];
