import type { Json } from '@nemo-web/config';
import type { Inputs } from '@nemo-web/sources/internal/computed';
import { messageOf, type Transport } from '@nemo-web/sources/internal/driver';
import { onAbort, openLink, retryForever, type Link } from '@nemo-web/sources/internal/link';
import { openWebSocket } from '@nemo-web/sources/internal/websocket';
import {
  channelOf,
  HEARTBEAT_INTERVAL,
  PROTOCOL,
  type GatewayMessage,
  type ViewerMessage,
} from '@nemo-web/sources/internal/wire';
import type { FeedWriter } from './feed-writer.js';

interface Subscription {
  name: string;
  inputs: Inputs;
  writer: Pick<FeedWriter, 'message' | 'restore' | 'status'>;
}

interface Result {
  value?: Json;
  error?: string;
  body?: Json;
}

const SILENCE_LIMIT = HEARTBEAT_INTERVAL * 2.5;

/** The app's one socket to its gateway. It reconnects for ever, and never sends a publish twice. */
export class GatewayClient {
  onWake?: () => void;
  onRefresh?: () => void;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #subscriptions = new Map<string, Subscription>();
  readonly #awaited = new Map<number, (result: Result) => void>();
  #link?: Link;
  #opening?: Promise<Link>;
  #failure?: string;
  #lastHeard = 0;
  #nextId = 0;

  constructor(
    readonly url: string,
    private readonly transport: Transport,
  ) {
    void retryForever(this, () => this.#connect());
  }

  subscribe(subscription: Subscription, signal: AbortSignal): void {
    const { name, inputs, writer } = subscription;
    const channel = channelOf(name, inputs);
    this.#subscriptions.set(channel, subscription);
    writer.status(
      this.#failure ? { state: 'failed', error: this.#failure } : { state: 'connecting' },
    );
    this.#send({ type: 'subscribe', name, inputs });
    onAbort(signal, () => {
      this.#subscriptions.delete(channel);
      this.#send({ type: 'unsubscribe', name });
    });
  }

  refresh(name: string): void {
    this.onRefresh?.();
    this.#send({ type: 'refresh', name });
  }

  async publish(name: string, inputs: Inputs, value: Json): Promise<Json> {
    await this.#opening?.catch(() => undefined);
    if (!this.#link) throw new Error('The gateway cannot be reached.');
    const id = this.#nextId++;
    const result = await new Promise<Result>((resolve) => {
      this.#awaited.set(id, resolve);
      this.#send({ type: 'publish', id, name, inputs, value });
    });
    this.#awaited.delete(id);
    if (result.error) throw Object.assign(new Error(result.error), { body: result.body });
    return result.value ?? null;
  }

  failed(error: unknown): void {
    if (this.signal.aborted) return;
    this.#failure = `The gateway cannot be reached. ${messageOf(error)}`;
    for (const { writer } of this.#subscriptions.values())
      writer.status({ state: 'failed', error: this.#failure });
  }

  close(): void {
    this.#controller.abort();
  }

  async #connect(): Promise<unknown> {
    const attempt = new AbortController();
    const end = (): void => attempt.abort();
    this.signal.addEventListener('abort', end, { signal: attempt.signal });
    this.#lastHeard = Date.now();
    // The clock decides, since a hidden tab's timers are late.
    const watchdog = setInterval(
      () => Date.now() - this.#lastHeard > SILENCE_LIMIT && end(),
      HEARTBEAT_INTERVAL / 4,
    );
    try {
      const onMessage = (message: Json): void => this.#receive(message as GatewayMessage);
      const options = { url: this.url, protocols: [PROTOCOL] };
      this.#opening = openLink(openWebSocket, options, {
        transport: this.transport,
        signal: attempt.signal,
        onMessage,
      });
      this.#link = await this.#opening;
      this.#failure = undefined;
      for (const { name, inputs } of this.#subscriptions.values())
        this.#send({ type: 'subscribe', name, inputs });
      return await this.#link.closed;
    } finally {
      clearInterval(watchdog);
      end();
      this.#link = undefined;
      const error = 'The link to the gateway was lost before the message was confirmed.';
      for (const resolve of this.#awaited.values()) resolve({ error });
    }
  }

  #send(message: ViewerMessage): void {
    // A send fails only on a closing socket, and `#connect` deals with that.
    this.#link?.send(JSON.stringify(message), {}).catch(() => undefined);
  }

  #receive(message: GatewayMessage): void {
    this.#lastHeard = Date.now();
    if (message.type === 'result') this.#awaited.get(message.id)?.(message);
    if (!('channel' in message)) return;
    const writer = this.#subscriptions.get(message.channel)?.writer;
    if (message.type === 'snapshot') writer?.restore(message.snapshot, message.dropped);
    else for (const [time, value] of message.messages) writer?.message(value, time);
    writer?.status(message.status);
  }
}
