import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import check from '../generated/glyphs/check.js';
import copy from '../generated/glyphs/copy.js';
import { copyText } from '../internal/clipboard.js';
import { emit } from '../internal/events.js';
import { formatNumber } from '../internal/format.js';
import { glyph } from '../internal/glyph.js';
import { markMatches } from '../internal/marks.js';
import { OutlineList } from '../internal/outline-list.js';
import type { OutlineRow } from '../internal/outline.js';
import { toNumber, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './data-view.styles.js';
import { childNodes, isContainer, rootNode, sizeOf, type ValueNode } from './nodes.js';
import { writeScalar, writeString, type Notation } from './notation.js';

type Row = OutlineRow<ValueNode>;

const word = defineWords('dataView', {
  name: 'Data',
  item: '1 item',
  items: '{count} items',
  copyPath: 'Copy path',
  copied: 'Copied',
  copyFailed: 'Could not copy',
});

/** A row is one line, and a longer one would be slow to lay out. Copying gives all of it. */
const MAX_LINE_LENGTH = 2000;

/**
 * @summary Any value as JSON or YAML that folds, with a filter and a way to copy each path.
 * @tag nemo-data-view
 * @slot actions - Controls at the end of the title row.
 * @cssproperty --nemo-syntax-property - Colour of keys.
 * @cssproperty --nemo-syntax-string - Colour of text.
 * @cssproperty --nemo-syntax-number - Colour of numbers.
 * @cssproperty --nemo-syntax-keyword - Colour of `true` and `false`.
 * @cssproperty --nemo-syntax-punctuation - Colour of brackets, colons and commas.
 * @cssproperty --nemo-syntax-comment - Colour of `null`, and of the size of a folded value.
 * @fires nemo-copy - The reader copied a path or a value. `detail.value` is the text.
 * @fires nemo-filter - The reader changed `filter`, which is `detail.value`.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoDataView extends OutlineList<ValueNode> {
  static override styles = styles;

  /** The value. Text that holds a JSON object or list is shown as that. */
  @property({ type: Object }) data?: unknown;
  /** The notation. */
  @property() format: Notation = 'json';
  /** How many levels start unfolded. */
  @property({ type: Number }) depth: number = 4;

  /** What came of the last copying, and for which node. */
  @state() private outcome?: { id: string; isCopied: boolean };

  constructor() {
    super();
    this.window.rowHeight = 24;
  }

  get #notation(): Notation {
    return this.format === 'yaml' ? 'yaml' : 'json';
  }

  protected override get isCardByDefault(): boolean {
    return true;
  }

  protected roots(): ValueNode[] {
    if (this.data === undefined) return [];
    const root = rootNode(this.data);
    // YAML has no line for the outermost brackets.
    return this.#notation === 'yaml' && this.isBranch(root) ? childNodes(root) : [root];
  }

  protected isBranch({ value }: ValueNode): boolean {
    return isContainer(value) && sizeOf(value) > 0;
  }

  protected childrenOf(node: ValueNode): ValueNode[] {
    return childNodes(node);
  }

  protected identityOf({ value }: ValueNode): unknown {
    return value;
  }

  protected startsExpanded(_node: ValueNode, level: number): boolean {
    return !(level + Number(this.#notation === 'yaml') > toNumber(this.depth));
  }

  protected textOf({ key, value }: ValueNode): string {
    const scalar = isContainer(value) ? '' : toText(value ?? 'null');
    return typeof key === 'string' ? `${key}: ${scalar}` : scalar;
  }

  protected override isDecoration({ node }: Row): boolean {
    return Boolean(node.isEnd);
  }

  protected override decorate(rows: Row[]): Row[] {
    if (this.#notation === 'yaml') return rows;
    const lines: Row[] = [];
    const open: Row[] = [];
    const closeTo = (level: number): void => {
      while ((open.at(-1)?.level ?? 0) >= level) {
        const row = open.pop()!;
        lines.push({ ...row, expanded: undefined, node: { ...row.node, isEnd: true } });
      }
    };
    for (const row of rows) {
      closeTo(row.level);
      lines.push(row);
      if (row.expanded) open.push(row);
    }
    closeTo(1);
    return lines;
  }

  async #copy({ id }: ValueNode, text: string): Promise<void> {
    this.outcome = { id, isCopied: await copyText(text) };
    emit(this, 'nemo-copy', { value: text });
  }

  protected onOtherKey(event: KeyboardEvent, row: Row): boolean {
    const { node, expanded } = row;
    if (event.key === 'c') {
      const wantsValue = event.ctrlKey || event.metaKey;
      // Text that the reader selected is the browser's to copy.
      if (wantsValue && getSelection()?.toString()) return false;
      void this.#copy(node, wantsValue ? toText(node.value ?? 'null') : node.id);
      return true;
    }
    const folds = (event.key === 'Enter' || event.key === ' ') && expanded !== undefined;
    if (folds) this.setExpanded(row, !expanded);
    return folds;
  }

  protected onRowClick({ target }: MouseEvent, row: Row): void {
    if ((target as Element).closest('.copy')) void this.#copy(row.node, row.node.id);
    else if (row.expanded !== undefined && !getSelection()?.toString()) {
      this.setExpanded(row, !row.expanded);
    }
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.updateRows(changed, changed.has('data') || changed.has('format') || changed.has('depth'));
    if (this.outcome && this.outcome.id !== this.rows[this.current]?.node.id)
      this.outcome = undefined;
  }

  #token(text: string, role: string): TemplateResult {
    const shown = text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text;
    const isSearched = role !== 'punctuation' && role !== 'comment';
    const content = isSearched ? markMatches(shown, this.query.matchers) : shown;
    return html`<span class=${role}>${content}</span>`;
  }

  #keyTokens({ key, isEnd }: ValueNode): TemplateResult[] {
    if (isEnd || key === undefined) return [];
    if (typeof key === 'number')
      return this.#notation === 'yaml' ? [this.#token('- ', 'punctuation')] : [];
    return [
      this.#token(writeString(key, this.#notation), 'property'),
      this.#token(': ', 'punctuation'),
    ];
  }

  #valueTokens({ node, expanded, position, parent }: Row): TemplateResult[] {
    const { value } = node;
    const isJson = this.#notation === 'json';
    const comma = isJson && position < parent!.size ? ',' : '';
    if (!isContainer(value)) {
      return [
        this.#token(...writeScalar(value, this.#notation)),
        this.#token(comma, 'punctuation'),
      ];
    }
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    if (node.isEnd) return [this.#token(close + comma, 'punctuation')];
    if (expanded) return isJson ? [this.#token(open!, 'punctuation')] : [];
    const size = sizeOf(value);
    const brackets = this.#token(`${open}${size ? '…' : ''}${close}${comma}`, 'punctuation');
    const count = word(size === 1 ? 'item' : 'items', { count: formatNumber(size) });
    return size ? [brackets, this.#token(` ${count}`, 'comment')] : [brackets];
  }

  protected renderNode(row: Row): TemplateResult {
    const isCopied = this.outcome?.isCopied && this.outcome.id === row.node.id;
    const copyIcon = html`<span class="copy" aria-hidden="true" title=${word('copyPath')}
      >${glyph(isCopied ? check : copy)}</span
    >`;
    return html`<span class="code">${this.#keyTokens(row.node)}${this.#valueTokens(row)}</span
      >${row.node.isEnd ? nothing : copyIcon}`;
  }

  protected override render(): TemplateResult {
    const { outcome } = this;
    return this.renderList({
      viewport: this.renderOutline(word('name')),
      hasData: this.data !== undefined && !(this.data === null && this.status),
      rowCount: this.rowCount,
      overlay: html`<span class="outcome" role="status"
        >${outcome ? word(outcome.isCopied ? 'copied' : 'copyFailed') : nothing}</span
      >`,
    });
  }
}
