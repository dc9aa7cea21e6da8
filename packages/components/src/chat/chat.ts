import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import arrowDown from '../generated/glyphs/arrow-down.js';
import { emit, isComposing } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { isRecord, toList, toText } from '../internal/values.js';
import { styles } from './chat.styles.js';
import { Connection, type ConnectionListener } from './connection.js';
import { Follower } from './follower.js';
import { liveView } from './live-view.js';
import { renderMessage, type MessageContext } from './message-template.js';
import { applyFrame, openReply, stopReply } from './transcript.js';
import type { ChatAdapter, ChatMessage, ServerFrame } from './types.js';
import { word } from './words.js';

/** Messages are drawn in pages, so that a piece of a reply costs the same in any transcript. */
const PAGE = 20;

/**
 * @summary A conversation with an assistant whose replies stream in, over a WebSocket or from the page.
 * @tag nemo-chat
 * @slot empty - What shows before the first message.
 * @csspart title - The heading.
 * @csspart transcript - What scrolls.
 * @csspart message - One message. It also has the part `user` or `assistant`.
 * @csspart bubble - The text of a user's message.
 * @csspart tool - A tool call.
 * @csspart handoff - The line that names the next agent.
 * @csspart ending - Why a reply ended early. It also has the part `failed` or `stopped`.
 * @csspart view - A live view.
 * @csspart status - The state of the connection.
 * @csspart composer - The box around the field and its buttons.
 * @csspart input - The native text area.
 * @csspart send - The send button.
 * @csspart stop - The stop button.
 * @fires nemo-send - The user sends `detail.value`, for the second time if `detail.isRetry`. Cancel it to keep it from the transcript and the socket.
 * @fires nemo-stop - The user stopped the reply.
 * @fires nemo-finish - A reply ended well. `detail.value` is its text.
 * @fires nemo-action - A handler of a live view fired: `detail` has `handler`, `componentId` and `data`.
 * @fires nemo-view - A live view is whole. `detail.diagnostics` are its problems.
 * @fires nemo-url - It is about to link to, or load, `detail.url`. Cancel this to refuse, or replace the URL.
 */
export class NemoChat extends NemoElement {
  static override styles = styles;

  /** The heading. */
  @property() override title: string = '';
  /** The URL or path of the WebSocket. Unset, the page answers `nemo-send` by calling `receive`. */
  @property() stream?: string;
  /** An example that shows while the field is empty. */
  @property() placeholder?: string;
  /** What the send button says. Unset, it is an arrow. */
  @property({ attribute: 'button-label' }) buttonLabel?: string;
  /** The transcript. Each change makes a new list. Set one to restore or clear a conversation. */
  @property({ type: Array }) messages: readonly ChatMessage[] = [];
  /** Draws each fenced `nemo` block of a reply as a sandboxed view. The page must have `<nemo-app>`. */
  @property({ type: Boolean }) views?: boolean;
  /** The URL prefixes that those views may use, separated by spaces. */
  @property() allow?: string;
  /** Other hosts that a reply's images may come from. */
  @property({ attribute: 'image-hosts', converter: (text) => text?.split(/[\s,]+/) })
  imageHosts?: string[];
  /** Stops the user from writing. */
  @property({ type: Boolean }) disabled?: boolean;

  /** Maps the socket's protocol, where it is not ours. */
  adapter?: ChatAdapter;

  /** A message has gone, and nothing of its reply has come. */
  @state() private isAwaiting = false;
  @state() private announcement = '';
  @query('textarea') private field!: HTMLTextAreaElement;
  readonly #follower = new Follower(this);
  #connection?: Connection;
  #context!: MessageContext;
  /** With no socket: the page may still be passing on the reply that the user stopped. */
  #isStopped = false;
  #checked?: { given: unknown; messages: readonly ChatMessage[] };

  readonly #listener: ConnectionListener = {
    adapter: () => this.adapter,
    frame: (frame) => this.receive(frame),
    ready: () => this.#sendUnsent(),
    lost: () => this.#interrupt(),
  };

  /** Whether a reply is awaited or arriving. */
  get busy(): boolean {
    return this.isAwaiting || openReply(this.#messages) >= 0;
  }

  /** Sends a message as the user would. Returns false if it is empty, or a listener cancelled it. */
  send(text: string): boolean {
    const content = toText(text).trim();
    if (!content) return false;
    return this.#ask([...this.#messages, { role: 'user', content }], false);
  }

  /** Adds a frame to the reply, as if it had come over the socket. */
  receive(frame: ServerFrame): void {
    if (!isRecord(frame)) return;
    if (this.#isStopped) {
      this.#isStopped = frame.type !== 'finish' && frame.type !== 'error';
      return;
    }
    const before = this.#messages;
    const reply = before[openReply(before)];
    this.#messages = applyFrame(before, frame);
    if (this.#messages !== before || frame.type === 'finish') this.isAwaiting = false;
    if (frame.type === 'error') this.announcement = toText(frame.message) || word('failed');
    if (frame.type !== 'finish' || !reply) return;
    // Code and views are for the eye. They stay in the transcript.
    this.announcement = toText(reply.content).replace(/```[^]*?(```|$)|[*_`#]/g, '');
    emit(this, 'nemo-finish', { value: reply.content });
  }

  /** Ends the reply where it is. */
  stop(): void {
    if (!this.busy) return;
    this.#messages = stopReply(this.#messages);
    this.isAwaiting = false;
    this.#isStopped = !this.#connection;
    this.#connection?.stop();
    emit(this, 'nemo-stop');
  }

  /** Drops what came after the user's last message, and sends that again. */
  retry(): void {
    const index = this.#messages.findLastIndex(({ role }) => role === 'user');
    if (index >= 0 && !this.busy) this.#ask(this.#messages.slice(0, index + 1), true);
  }

  override focus(options?: FocusOptions): void {
    this.field?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    this.#connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // One that is only being moved is back before this runs, and keeps its socket.
    queueMicrotask(() => this.#connect());
  }

  /** `messages`, less anything that is no message. */
  get #messages(): readonly ChatMessage[] {
    const given = this.messages;
    if (this.#checked?.given !== given || !this.#checked)
      this.#checked = { given, messages: toList(given).filter(isRecord) as ChatMessage[] };
    return this.#checked.messages;
  }

  set #messages(messages: readonly ChatMessage[]) {
    this.#checked = { given: messages, messages };
    this.messages = messages;
  }

  /** Takes a transcript that ends with the user's message. A listener finds that in place. */
  #ask(messages: readonly ChatMessage[], isRetry: boolean): boolean {
    const before = { messages: this.#messages, isAwaiting: this.isAwaiting };
    const question = messages.at(-1)!;
    const asked = this.stream ? messages.with(-1, { ...question, state: 'unsent' }) : messages;
    this.#messages = asked;
    this.#isStopped = false;
    this.isAwaiting ||= !this.stream;
    this.announcement = '';
    if (!emit(this, 'nemo-send', { value: question.content, isRetry }, { cancelable: true })) {
      if (this.messages === asked) this.#messages = before.messages;
      this.isAwaiting = before.isAwaiting;
      return false;
    }
    this.#follower.follow();
    this.#connection?.wake();
    this.#sendUnsent();
    return true;
  }

  #sendUnsent(): void {
    const connection = this.#connection;
    this.requestUpdate();
    if (!connection?.isReady || !this.#messages.some(({ state }) => state === 'unsent')) return;
    this.isAwaiting = true;
    this.#messages = this.#messages.map((message) => {
      if (message.state !== 'unsent') return message;
      connection.send({ type: 'message', content: message.content });
      const { state: _state, ...sent } = message;
      return sent;
    });
  }

  #interrupt(): void {
    if (this.busy) this.receive({ type: 'error', message: word('lost') });
    this.requestUpdate();
  }

  #connect(): void {
    const url = (this.isConnected && this.stream) || undefined;
    if (url === this.#connection?.url) return;
    this.#connection?.close();
    if (this.#connection) this.#interrupt();
    this.#isStopped = false;
    this.#connection = url ? new Connection(this, url, this.#listener) : undefined;
  }

  #submit(): void {
    if (this.send(this.field.value)) this.field.value = '';
    this.focus();
  }

  #onStop(): void {
    this.stop();
    this.focus();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
    event.preventDefault();
    this.#submit();
  }

  protected override get scrolls(): boolean {
    return true;
  }

  protected override async scheduleUpdate(): Promise<void> {
    const isStreaming = this.hasUpdated && openReply(this.#messages) >= 0;
    if (isStreaming && !document.hidden) await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('stream')) this.#connect();
    // The page may answer by setting `messages`, with no frames.
    if (this.#messages.at(-1)?.role !== 'user') this.isAwaiting = false;
    const isRestyled = changed.has('views') || changed.has('allow') || changed.has('imageHosts');
    if (this.#context && !isRestyled) return;

    const hasApp = customElements.get('nemo-app') !== undefined;
    if (this.views && !hasApp)
      void customElements.whenDefined('nemo-app').then(() => this.requestUpdate('views', false));
    const renderView = (language: string, text: string, isGrowing: boolean): unknown =>
      language === 'nemo' ? liveView(this, text, isGrowing) : undefined;
    this.#context = {
      imageHosts: this.imageHosts,
      renderCode: this.views && hasApp ? renderView : undefined,
      retry: () => {
        this.retry();
        this.focus();
      },
    };
  }

  #renderPage(start: number): unknown {
    const messages = this.#messages;
    const context = this.#context;
    const page = messages.slice(start, start + PAGE);
    const isOld = start + 2 * PAGE <= messages.length;
    const last = start + PAGE >= messages.length ? page.length - 1 : -1;
    const renderOne = (message: ChatMessage, index: number): unknown =>
      guard([message, index === last, context], () =>
        renderMessage(message, index === last, context),
      );
    return guard(
      [...page, isOld, last, context],
      () => html`<div class="page ${isOld ? 'old' : ''}">${page.map(renderOne)}</div>`,
    );
  }

  #renderComposer(): TemplateResult {
    const stop = html`<nemo-button
      part="stop"
      size="sm"
      icon="square"
      .accessibleLabel=${word('stop')}
      @click=${this.#onStop}
    ></nemo-button>`;
    return html`<div part="composer">
      <textarea
        part="input"
        rows="1"
        enterkeyhint="send"
        aria-label=${word('message')}
        placeholder=${this.placeholder ?? word('placeholder')}
        ?disabled=${this.disabled}
        @keydown=${this.#onKeyDown}
      ></textarea>
      ${this.busy ? stop : nothing}
      <nemo-button
        part="send"
        size="sm"
        variant="primary"
        .label=${this.buttonLabel ?? ''}
        .icon=${this.buttonLabel ? undefined : 'arrow-up'}
        .accessibleLabel=${this.buttonLabel || word('send')}
        .disabled=${this.disabled}
        @click=${this.#submit}
      ></nemo-button>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { length } = this.#messages;
    const { isFollowing, follow, onScroll } = this.#follower;
    const failure = this.#connection?.failure;
    const pages = Array.from({ length: Math.ceil(length / PAGE) }, (_, page) =>
      this.#renderPage(page * PAGE),
    );
    const waiting = html`<div class="waiting" role="img" aria-label=${word('waiting')}></div>`;
    const latest = html`<button class="round latest" aria-label=${word('latest')} @click=${follow}>
      ${glyph(arrowDown)}
    </button>`;
    return html`${this.title ? html`<h2 part="title">${this.title}</h2>` : nothing}
      <div class="body">
        <div
          part="transcript"
          class=${isFollowing ? 'following' : nothing}
          role="log"
          aria-live="off"
          aria-label=${this.title || word('transcript')}
          tabindex="0"
          @scroll=${onScroll}
        >
          <div class="messages">
            ${length > 0 ? pages : html`<div part="message"><slot name="empty"></slot></div>`}
            ${this.isAwaiting ? waiting : nothing}
          </div>
        </div>
        ${isFollowing ? nothing : latest}
        <div class="visually-hidden" aria-live="polite">${this.announcement}</div>
      </div>
      <div part="status" role="status">
        ${failure === undefined ? nothing : failure || word('offline')}
      </div>
      ${this.#renderComposer()}`;
  }
}
