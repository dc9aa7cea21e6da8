import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { setDiagnostics } from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
import { keymap, ViewPlugin, type EditorView } from '@codemirror/view';
import type { NemoCodeEditor } from '@nemo-web/components/code-editor';
import type { Diagnostic, Position } from '@nemo-web/config';
import type { Dialect } from '../../shared/share-link.js';
import { editorTheme } from './editor-theme.js';

/** The word at a position. One past the end of the text is clamped to it. */
function rangeOf(text: Text, { line = 1, column = 1 }: Position): { from: number; to: number } {
  const row = text.line(Math.min(Math.max(line, 1), text.lines));
  const from = Math.min(row.from + column - 1, row.to);
  const word = /^(<?[\w:.-]+|"[^"]*"|.?)/.exec(row.text.slice(from - row.from))![0];
  return { from, to: from + word.length };
}

/** Gives a code editor diagnostics in place, and completion while it holds a config. */
export class Assistance {
  #view?: EditorView;
  #diagnostics: Diagnostic[] = [];

  constructor(private readonly editor: NemoCodeEditor) {
    const complete: CompletionSource = async (context) => {
      const { completeConfig } = await import('../completion/complete.js');
      return completeConfig(context, editor.language as Dialect);
    };
    const completion = [
      autocompletion({ override: [complete], icons: false }),
      keymap.of([{ key: 'Tab', run: acceptCompletion }]),
    ];
    const connection = ViewPlugin.define((view) => {
      this.#view = view;
      queueMicrotask(() => this.show(this.#diagnostics));
      return {};
    });
    editor.extensions = (): Extension => [
      editorTheme,
      connection,
      editor.language === 'rhai' ? [] : completion,
    ];
  }

  show(diagnostics: Diagnostic[]): void {
    this.#diagnostics = diagnostics;
    const view = this.#view;
    if (!view) return;
    const marks = diagnostics
      .filter(({ line }) => line)
      .map(({ severity, message, hint, ...position }) => ({
        ...rangeOf(view.state.doc, position),
        severity,
        message: hint ? `${message} Hint: ${hint}` : message,
      }));
    view.dispatch(setDiagnostics(view.state, marks));
  }

  async goTo(position: Position): Promise<void> {
    await this.editor.updateComplete;
    const view = this.#view;
    view?.dispatch({
      selection: { anchor: rangeOf(view.state.doc, position).from },
      scrollIntoView: true,
    });
    view?.focus();
  }
}
