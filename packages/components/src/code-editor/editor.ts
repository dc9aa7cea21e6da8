import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, Transaction, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { defineWords } from '../internal/words.js';
import { loadLanguage } from './languages.js';
import { theme } from './theme.js';

export interface EditorSettings {
  language: string;
  extensions?: () => Extension;
  lineNumbers: boolean;
  searchable: boolean;
  multiLine: boolean;
  tabSize: number;
  hardTabs: boolean;
  readonly: boolean;
  disabled: boolean;
  placeholder: string;
  /** For the node that takes the focus. */
  attributes: Record<string, string>;
}

const PHRASES = {
  find: 'Find',
  replaceWith: 'Replace',
  next: 'next',
  previous: 'previous',
  all: 'all',
  matchCase: 'match case',
  regexp: 'regexp',
  byWord: 'by word',
  replace: 'replace',
  replaceAll: 'replace all',
  close: 'close',
};
const word = defineWords('code-editor', PHRASES);

/** Enter does nothing, and pasted lines are joined. */
const singleLine = [
  keymap.of([{ key: 'Enter', run: () => true }]),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\s*[\r\n]+\s*/g, ' ')),
  EditorState.changeFilter.of(
    (edit) =>
      edit.newDoc.lines <= edit.startState.doc.lines || !!edit.annotation(Transaction.remote),
  ),
];

/**
 * Left to type over highlighted text, Chromium keeps its colour in an inline style, which a strict
 * CSP refuses and reports.
 */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    const { from, to } = state.selection.main;
    if (inputType !== 'insertText' || data === null || from === to || state.readOnly) return false;
    const insert = (): Transaction =>
      state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    const handlers = state.facet(EditorView.inputHandler);
    if (!handlers.some((handle) => handle(view, from, to, data, insert))) view.dispatch(insert());
    return true;
  },
});

function extensionsFor(settings: EditorSettings): Extension {
  const phrases = Object.entries(PHRASES).map(([name, english]) => [
    english,
    word(name as keyof typeof PHRASES),
  ]);
  return [
    settings.multiLine ? keymap.of([indentWithTab]) : singleLine,
    settings.multiLine && settings.lineNumbers ? lineNumbers() : [],
    settings.searchable ? [search(), keymap.of(searchKeymap)] : [],
    settings.placeholder ? placeholder(settings.placeholder) : [],
    indentUnit.of(settings.hardTabs ? '\t' : ' '.repeat(settings.tabSize)),
    EditorState.tabSize.of(settings.tabSize),
    EditorState.readOnly.of(settings.readonly || settings.disabled),
    EditorState.phrases.of(Object.fromEntries(phrases)),
    EditorView.editable.of(!settings.disabled),
    EditorView.contentAttributes.of(settings.attributes),
  ];
}

/** CodeMirror, behind the few things that the element needs of it. */
export class Editor {
  readonly #view: EditorView;
  readonly #settings = new Compartment();
  readonly #language = new Compartment();
  readonly #added = new Compartment();
  #addedBy?: () => Extension;
  #applied = '';
  #languageName?: string;
  #text = '';

  /** Resolves when the language that was last asked for is in use. */
  highlighted: Promise<void> = Promise.resolve();

  constructor(parent: HTMLElement, onEdit: (text: string) => void) {
    const reportEdits = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (!docChanged || transactions.some((edit) => edit.annotation(Transaction.remote))) return;
      // A file from Windows keeps its line endings.
      const lineBreak = this.#text.includes('\r\n') ? '\r\n' : '\n';
      this.#text = state.doc.sliceString(0, state.doc.length, lineBreak);
      onEdit(this.#text);
    });
    this.#view = new EditorView({
      parent,
      // In a shadow root CodeMirror adopts its style sheet, which a strict CSP allows.
      root: parent.getRootNode() as ShadowRoot,
      extensions: [
        this.#added.of([]),
        this.#settings.of([]),
        this.#language.of([]),
        history(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        typeOverSelection,
        highlightActiveLine(),
        highlightSpecialChars(),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        theme,
        reportEdits,
      ],
    });
  }

  get content(): HTMLElement {
    return this.#view.contentDOM;
  }

  /** Shows this text with these settings. What has not changed is left alone. */
  update(text: string, settings: EditorSettings): void {
    const view = this.#view;
    if (text !== this.#text) {
      this.#text = text;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
      });
    }
    if (JSON.stringify(settings) !== this.#applied) {
      this.#applied = JSON.stringify(settings);
      view.dispatch({ effects: this.#settings.reconfigure(extensionsFor(settings)) });
    }
    if (settings.extensions !== this.#addedBy) {
      this.#addedBy = settings.extensions;
      view.dispatch({ effects: this.#added.reconfigure(settings.extensions?.() ?? []) });
    }
    if (settings.language !== this.#languageName) this.highlighted = this.#use(settings.language);
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#languageName = undefined;
    this.#view.destroy();
  }

  async #use(name: string): Promise<void> {
    this.#languageName = name;
    const language = await loadLanguage(name);
    if (name !== this.#languageName) return;
    this.#view.dispatch({ effects: this.#language.reconfigure(language) });
  }
}
