import { EditorView } from '@codemirror/view';

const color = (role: string): string => `var(--nemo-color-${role})`;
const underline = (role: string): Record<string, string> => ({
  // CodeMirror's own squiggle is a data: URL, which the page's policy refuses.
  backgroundImage: 'none',
  textDecoration: `underline wavy ${color(role)}`,
  textUnderlineOffset: '3px',
});

/** The look of completions and diagnostics, from the theme's tokens. */
export const editorTheme = EditorView.theme({
  '&.cm-editor .cm-content': { padding: '14px 0' },
  '&.cm-editor .cm-gutters': { paddingInline: '6px' },
  '.cm-tooltip': {
    overflow: 'hidden',
    border: `1px solid ${color('border')}`,
    borderRadius: 'var(--nemo-radius)',
    background: color('surface'),
    color: color('foreground'),
    boxShadow: '0 8px 24px rgb(0 0 0 / 25%)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--nemo-font-family-mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 10px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: color('selection'),
    color: 'inherit',
  },
  '.cm-completionDetail': { color: color('muted-foreground'), fontStyle: 'normal' },
  '.cm-completionMatchedText': { color: color('primary'), textDecoration: 'none' },
  '.cm-diagnostic': {
    maxWidth: '60ch',
    padding: '6px 10px',
    fontFamily: 'var(--nemo-font-family)',
  },
  '.cm-diagnostic-error': { borderLeft: `3px solid ${color('danger')}` },
  '.cm-diagnostic-warning': { borderLeft: `3px solid ${color('warning')}` },
  '.cm-lintRange-error': underline('danger'),
  '.cm-lintRange-warning': underline('warning'),
});
