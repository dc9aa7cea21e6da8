import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Token } from 'marked';
import { NemoElement } from '../internal/nemo-element.js';
import { ownText, textChanges } from '../internal/own-text.js';
import { ChildrenController } from '../internal/children.js';
import { safeUrl, UrlGate } from '../internal/url-gate.js';
import { toText } from '../internal/values.js';
import { BlockParser } from './block-parser.js';
import { groupStyles } from './group.styles.js';
import { styles } from './markdown.styles.js';
import { TokenRenderer, type CodeRenderer } from './token-renderer.js';

/** Blocks in one group. */
const GROUP = 24;

/**
 * @summary Markdown with tables, task lists and highlighted code. It is safe for text from anyone:
 * HTML in it stays text, and images come only from the page's own origin and `imageHosts`.
 * @tag nemo-markdown
 * @configText content
 * @configAlias scroll scrollable
 * @csspart heading - Any heading. Each also has the part `h1` to `h6`.
 * @csspart paragraph - A paragraph.
 * @csspart list - A list.
 * @csspart quote - A block quote.
 * @csspart code-block - A block of code.
 * @csspart code - Code within a line.
 * @csspart strong - Bold text.
 * @csspart emphasis - Italic text.
 * @csspart link - A link.
 * @csspart image - An image.
 * @csspart table - A table.
 * @csspart rule - A horizontal rule.
 * @fires nemo-url - It is about to link to, or load, `detail.url`. Cancel this to refuse, or replace the URL.
 */
export class NemoMarkdown extends NemoElement {
  static override styles = [styles, groupStyles];

  /** The Markdown. Unset, it is the element's own text. Blocks that do not change are left alone. */
  @property() content?: string;
  /** Says that `content` is still growing: it draws once a frame, and closes open marks. */
  @property({ type: Boolean }) streaming?: boolean;
  /** Other hosts that images may come from, such as `cdn.example.com`, or `*` for any. */
  @property({ attribute: 'image-hosts', converter: (text) => text?.split(/[\s,]+/) })
  imageHosts?: string[];

  /** Draws some fenced blocks as something other than code. */
  @property({ attribute: false }) renderCode?: CodeRenderer;

  readonly #gate = new UrlGate(this);
  readonly #parser = new BlockParser();
  readonly #renderer = new TokenRenderer(
    {
      link: (url) => this.#gate.ask(url, 'link'),
      image: (url) => (this.#mayLoad(url) ? this.#gate.ask(url, 'image') : undefined),
    },
    (language, text, isOpen) =>
      this.renderCode?.(language, text, isOpen && Boolean(this.streaming)),
  );

  constructor() {
    super();
    new ChildrenController(this, textChanges);
  }

  /** An image's URL can carry what is on the page to its host, with no action of the reader's. */
  #mayLoad(url: string): boolean {
    const parsed = safeUrl(url, 'image');
    if (!parsed) return false;
    if (parsed.protocol === 'data:' || parsed.origin === location.origin) return true;
    return [this.imageHosts].flat().some((host) => host === '*' || host === parsed.host);
  }

  protected override async scheduleUpdate(): Promise<void> {
    if (this.streaming && this.hasUpdated && !document.hidden) {
      await new Promise(requestAnimationFrame);
    }
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('streaming')) this.ariaBusy = this.streaming ? 'true' : null;
  }

  protected override render(): unknown {
    const text = this.content == null ? ownText(this) : toText(this.content);
    const policy = `${this.#gate.epoch} ${this.imageHosts}`;
    const settings = [policy, this.renderCode, this.renderCode && this.streaming];
    const blocks = this.#parser.parse(text, this.streaming);
    const renderBlock = (block: Token): unknown =>
      guard([block, ...settings], () => this.#renderer.render(block));

    // A short text has no groups. In a long one, those that are off screen cost next to nothing.
    const drawn = blocks.slice(0, GROUP).map(renderBlock);
    for (let start = GROUP; start < blocks.length; start += GROUP) {
      const group = blocks.slice(start, start + GROUP);
      const kind = start + 2 * GROUP <= blocks.length ? 'group far' : 'group';
      const renderGroup = (): unknown => html`<div class=${kind}>${group.map(renderBlock)}</div>`;
      drawn.push(guard([...group, kind, ...settings], renderGroup));
    }
    return drawn;
  }
}
