import type { Json } from '@nemo-web/config';
import { isShallow } from '@nemo-web/config/internal';
import type { Inputs } from '@nemo-web/sources/internal/computed';
import { bodyOf, messageOf } from '@nemo-web/sources/internal/driver';
import {
  channelOf,
  type GatewayMessage,
  type ViewerMessage,
} from '@nemo-web/sources/internal/wire';
import type { WebSocket } from 'ws';
import { encode, type Channel, type Watcher } from './channel.js';
import type { Upstreams } from './upstreams.js';

export type MayUse = (action: 'read' | 'act', name: string) => boolean | Promise<boolean>;

/** Bytes on their way to one viewer, past which it gets no more until they have gone. */
const MOST_UNSENT = 256 * 1024;
/** Messages that a viewer may send: so many a second, after a first burst. */
const RATE = { perSecond: 100, burst: 500 };
const POLICY_VIOLATION = 1008;

interface Subscription {
  inputs: Inputs;
  channel?: Channel;
}

function parse(data: string): ViewerMessage | undefined {
  try {
    const message = JSON.parse(data) as ViewerMessage;
    const hasInputs = message.type === 'subscribe' || message.type === 'publish';
    const isValid =
      typeof message.name === 'string' && (!hasInputs || Array.isArray(message.inputs));
    return isValid && isShallow(message) ? message : undefined;
  } catch {
    return undefined;
  }
}

/** One browser. When it is slow it skips batches, and catches up from a snapshot. */
export class Viewer implements Watcher {
  readonly #subscriptions = new Map<string, Subscription>();
  /** The channels that it is behind on, with the number of messages that it has skipped. */
  readonly #skipped = new Map<Channel, number>();
  #allowance = RATE.burst;
  #countedAt = Date.now();
  #isAlive = true;
  /** Requests take effect in the order they came, however long the hook takes over each. */
  #queue = Promise.resolve();

  constructor(
    private readonly socket: WebSocket,
    private readonly upstreams: Upstreams,
    private readonly mayUse: MayUse,
  ) {
    socket.on('message', (data) => this.#receive(String(data)));
    socket.on('pong', () => (this.#isAlive = true));
    socket.on('error', () => socket.terminate());
    socket.on('close', () =>
      [...this.#subscriptions.keys()].forEach((name) => this.#unsubscribe(name)),
    );
  }

  deliver(channel: Channel, frame: Buffer, count: number): void {
    if (this.#isFull || this.#skipped.has(channel))
      this.#skipped.set(channel, (this.#skipped.get(channel) ?? 0) + count);
    else this.#write(frame);
  }

  /** Ends a viewer that has neither answered nor read since the last beat. */
  beat(): void {
    if (!this.#isAlive) return this.socket.terminate();
    this.#isAlive = false;
    this.socket.ping();
    if (!this.#isFull) this.#send({ type: 'heartbeat' });
  }

  /** Moves to the channels that took the place of these, after the config changed. */
  resubscribe(closed: ReadonlySet<Channel>): void {
    for (const [name, { channel, inputs }] of [...this.#subscriptions]) {
      if (!channel || closed.has(channel)) this.#enqueue({ type: 'subscribe', name, inputs });
    }
  }

  get #isFull(): boolean {
    return this.socket.bufferedAmount > MOST_UNSENT;
  }

  #write(frame: Buffer): void {
    this.socket.send(frame, { binary: false }, this.#catchUp);
  }

  #send(message: GatewayMessage): void {
    this.#write(encode(message));
  }

  readonly #catchUp = (error?: Error): void => {
    if (error || this.#skipped.size === 0) return;
    // Its ping may be stuck behind the data, but it is reading.
    this.#isAlive = true;
    for (const channel of [...this.#skipped.keys()]) {
      if (this.#isFull) return;
      channel.flush();
      // The snapshot has the newest of the skipped messages, as many as the history holds.
      const dropped = channel.historyLength && this.#skipped.get(channel)! - channel.historyLength;
      this.#skipped.delete(channel);
      this.#write(channel.snapshot(dropped));
    }
  };

  #receive(data: string): void {
    const now = Date.now();
    this.#allowance =
      Math.min(RATE.burst, this.#allowance + ((now - this.#countedAt) / 1000) * RATE.perSecond) - 1;
    this.#countedAt = now;
    const message = parse(data);
    // Replies to one who asks and never reads would pile up here.
    if (this.socket.bufferedAmount > MOST_UNSENT * 256) this.socket.terminate();
    else if (this.#allowance < 0) this.socket.close(POLICY_VIOLATION, 'too many messages');
    else if (!message) this.socket.close(POLICY_VIOLATION, 'not a message');
    else if (this.socket.readyState === this.socket.OPEN) this.#enqueue(message);
  }

  #enqueue(message: ViewerMessage): void {
    this.#queue = this.#queue
      .then(() => this.#handle(message))
      .catch(() => this.socket.terminate());
  }

  async #handle(message: ViewerMessage): Promise<void> {
    const { name } = message;
    if (message.type === 'subscribe') await this.#subscribe(name, message.inputs);
    else if (message.type === 'unsubscribe') this.#unsubscribe(name);
    else if (message.type === 'refresh') this.#subscriptions.get(name)?.channel?.refresh();
    else if (message.type === 'publish')
      void this.#publish(message, await this.mayUse('act', name));
  }

  async #subscribe(name: string, inputs: Inputs): Promise<void> {
    const isAllowed = await this.mayUse('read', name);
    if (this.socket.readyState !== this.socket.OPEN) return;
    this.#unsubscribe(name);
    try {
      if (!isAllowed) throw new Error('You may not read this source.');
      if (this.#subscriptions.size < RATE.burst) this.#subscriptions.set(name, { inputs });
      const channel = this.upstreams.watch(name, inputs, this);
      this.#subscriptions.set(name, { inputs, channel });
      if (this.#isFull) this.#skipped.set(channel, 0);
      else this.#write(channel.snapshot());
    } catch (error) {
      this.#send({
        type: 'snapshot',
        channel: channelOf(name, inputs),
        status: { state: 'failed', error: messageOf(error) },
      });
    }
  }

  #unsubscribe(name: string): void {
    const channel = this.#subscriptions.get(name)?.channel;
    this.#subscriptions.delete(name);
    if (!channel) return;
    this.#skipped.delete(channel);
    this.upstreams.unwatch(channel, this);
  }

  async #publish(
    { id, name, inputs, value }: ViewerMessage & { type: 'publish' },
    isAllowed: boolean,
  ): Promise<void> {
    try {
      if (!isAllowed) throw new Error('You may not use this sink.');
      this.#send({
        type: 'result',
        id,
        value: await this.upstreams.publish(name, inputs, (value as Json | undefined) ?? null),
      });
    } catch (error) {
      this.#send({
        type: 'result',
        id,
        error: messageOf(error) || 'It failed.',
        body: bodyOf(error),
      });
    }
  }
}
