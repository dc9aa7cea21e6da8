import { transportOf } from '../internal/transport.js';
import { isRecord, toText } from '../internal/values.js';
import type { ChatAdapter, ClientFrame, ServerFrame } from './types.js';

export interface ConnectionListener {
  readonly adapter: () => ChatAdapter | undefined;
  frame(frame: ServerFrame): void;
  /** It can take a message now. */
  ready(): void;
  /** The socket closed, or could not be opened. */
  lost(): void;
}

const FIRST_RETRY = 500;
const LONGEST_RETRY = 15_000;
/** A socket that ends sooner than this counts as a failure, so that the waits keep growing. */
const STEADY_AFTER = 5000;
/** A stopped reply that has been quiet for this long is taken to be over. */
const QUIET_AFTER_STOP = 1000;

function parse(data: string | ArrayBuffer): unknown {
  const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A chat's socket. It reconnects until it is closed. */
export class Connection {
  /** Why it is down, which is empty if the browser does not say. Absent while it is not. */
  failure?: string;
  #socket?: WebSocket;
  #failures = 0;
  #retry?: ReturnType<typeof setTimeout>;
  /** Runs while the rest of a stopped reply may still come. */
  #draining?: ReturnType<typeof setTimeout>;
  readonly #closing = new AbortController();

  constructor(
    private readonly host: Element,
    readonly url: string,
    private readonly listener: ConnectionListener,
  ) {
    addEventListener('online', () => this.wake(), { signal: this.#closing.signal });
    // Nothing is reported before the owner has this object.
    queueMicrotask(() => this.#open());
  }

  /** Frames have no ids, so a message waits until a stopped reply cannot pass for its answer. */
  get isReady(): boolean {
    return this.#socket?.readyState === WebSocket.OPEN && this.#draining === undefined;
  }

  send(frame: ClientFrame): void {
    const adapter = this.listener.adapter();
    const encoded = adapter?.encode ? adapter.encode(frame) : frame;
    if (encoded == null) return;
    this.#socket?.send(typeof encoded === 'string' ? encoded : JSON.stringify(encoded));
  }

  /** Asks the server to stop, and drops what it still sends of this reply. */
  stop(): void {
    if (!this.isReady) return;
    this.send({ type: 'stop' });
    this.#drain();
  }

  /** Cuts short the wait before the next attempt. */
  wake(): void {
    if (this.#retry !== undefined) this.#open();
  }

  close(): void {
    this.#closing.abort();
    clearTimeout(this.#retry);
    clearTimeout(this.#draining);
    this.#socket?.close();
  }

  #open(): void {
    const { signal } = this.#closing;
    clearTimeout(this.#retry);
    this.#retry = undefined;
    if (signal.aborted) return;
    try {
      this.#socket = transportOf(this.host).openSocket(this.url);
    } catch (error) {
      // A URL that is malformed or forbidden will be so the next time too.
      this.failure = error instanceof Error ? error.message : toText(error);
      return this.listener.lost();
    }
    const started = Date.now();
    const onOpen = (): void => {
      this.failure = undefined;
      this.listener.ready();
    };
    this.#socket.binaryType = 'arraybuffer';
    this.#socket.addEventListener('open', onOpen, { signal });
    this.#socket.addEventListener('message', ({ data }) => this.#receive(data), { signal });
    this.#socket.addEventListener('close', () => this.#onClose(Date.now() - started), { signal });
  }

  #onClose(lifetime: number): void {
    this.#failures = lifetime > STEADY_AFTER ? 0 : this.#failures + 1;
    const longest = Math.min(FIRST_RETRY * 2 ** Math.max(0, this.#failures - 1), LONGEST_RETRY);
    this.#retry = setTimeout(() => this.#open(), longest * (0.5 + Math.random() / 2));
    clearTimeout(this.#draining);
    this.#draining = undefined;
    this.failure = '';
    this.listener.lost();
  }

  #receive(data: string | ArrayBuffer): void {
    const adapter = this.listener.adapter();
    const decoded = adapter?.decode ? adapter.decode(parse(data)) : parse(data);
    for (const frame of [decoded].flat().filter(isRecord) as ServerFrame[]) {
      if (this.#draining === undefined) this.listener.frame(frame);
      else if (frame.type === 'finish' || frame.type === 'error') this.#endDrain();
      else if (/^(content|tool_|handoff)/.test(frame.type)) this.#drain();
    }
  }

  #drain(): void {
    clearTimeout(this.#draining);
    this.#draining = setTimeout(() => this.#endDrain(), QUIET_AFTER_STOP);
  }

  #endDrain(): void {
    clearTimeout(this.#draining);
    this.#draining = undefined;
    this.listener.ready();
  }
}
