import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import bold from '../generated/glyphs/bold.js';
import italic from '../generated/glyphs/italic.js';
import underline from '../generated/glyphs/underline.js';
import { stepIndex } from '../internal/composite.js';
import { glyph } from '../internal/glyph.js';
import { readingKey } from '../internal/reading-key.js';
import { defineWords } from '../internal/words.js';
import { NemoTextarea } from '../textarea/textarea.js';
import { toggleMark } from './marks.js';
import { styles } from './text-editor.styles.js';

const word = defineWords('text-editor', {
  toolbar: 'Formatting',
  bold: 'Bold',
  italic: 'Italic',
  underline: 'Underline',
});

const TOOLS = [
  { name: 'bold', key: 'b', mark: '**', icon: bold },
  { name: 'italic', key: 'i', mark: '_', icon: italic },
  { name: 'underline', key: 'u', mark: '__', icon: underline },
] as const;

/**
 * @summary Plain text with buttons, and Ctrl+B, I and U, that put `**`, `_` or `__` around the selection.
 * @tag nemo-text-editor
 * @configText default_value
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart toolbar - The row of buttons.
 * @csspart input - The native textarea.
 * @csspart message - The hint, or the problem.
 * @fires input - The user edited the text.
 * @fires change - The user left the text after an edit.
 */
export class NemoTextEditor extends NemoTextarea {
  static override styles = styles;

  /** The button that is the toolbar's one tab stop. */
  @state() private currentTool = 0;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onShortcut(event));
  }

  #apply(mark: string): void {
    const area = this.control!;
    if (area.readOnly) return;
    const edit = toggleMark(area.value, area.selectionStart!, area.selectionEnd!, mark);
    area.focus();
    area.setSelectionRange(edit.from, edit.to);
    // The only way to edit that keeps the browser's undo history.
    document.execCommand(edit.insert ? 'insertText' : 'delete', false, edit.insert);
    area.setSelectionRange(...edit.selection);
  }

  #onShortcut(event: KeyboardEvent): void {
    const tool = TOOLS.find(({ key }) => key === event.key);
    if (!tool || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    this.#apply(tool.mark);
  }

  #onToolbarKey(event: KeyboardEvent): void {
    const arrows = ['ArrowLeft', 'ArrowRight'] as const;
    const target = stepIndex(readingKey(event), arrows, this.currentTool, TOOLS.length);
    if (target === undefined) return;
    event.preventDefault();
    this.currentTool = target;
    this.renderRoot.querySelectorAll('button')[target]!.focus();
  }

  protected override renderToolbar(): TemplateResult {
    const buttons = TOOLS.map(
      ({ name, mark, icon }, index) =>
        html`<button
          class="icon-button"
          title=${word(name)}
          tabindex=${index === this.currentTool ? 0 : -1}
          ?disabled=${this.isDisabled || this.readonly}
          @mousedown=${(event: Event) => event.preventDefault()}
          @click=${() => this.#apply(mark)}
        >
          ${glyph(icon)}
        </button>`,
    );
    return html`<div
      part="toolbar"
      role="toolbar"
      aria-label=${word('toolbar')}
      @keydown=${this.#onToolbarKey}
    >
      ${buttons}
    </div>`;
  }
}
