import type { Json } from '@nemo-web/config';
import { decodeText, toText } from '@nemo-web/config/internal';
import type { Change, Layer, LayerTrouble } from '@nemo-web/settings';
import { MAX_FILE_SIZE } from '@nemo-web/settings/internal';
import { messageOf } from '@nemo-web/sources/internal/driver';
import type { SourceStatus } from '@nemo-web/sources/internal/source';
import { SETTINGS_CHANNEL } from '@nemo-web/sources/internal/wire';
import type { Network } from '../app/network.js';
import type { GatewayClient } from '../sources/gateway-client.js';

/** How long an app waits for the project's values before it starts without them. */
const PATIENCE = 3000;

/** The project's file: kept by the gateway if there is one, and otherwise fetched and read-only. */
export class ProjectLayer implements Layer {
  trouble?: LayerTrouble;
  #gateway?: GatewayClient;
  #onChange?: () => void;
  #onAnswer?: () => void;

  constructor(
    readonly label: string,
    /** What is shown until the file has been read. */
    public text = '',
  ) {}

  get isReadOnly(): boolean {
    return !this.#gateway;
  }

  /** Resolves when the file has been read, or could not be, or is slow. */
  open(network: Network, gatewayUrl: string | undefined, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      this.#onAnswer = () => {
        clearTimeout(timer);
        resolve();
      };
      const opening = gatewayUrl
        ? this.#connect(gatewayUrl, network, signal)
        : this.#fetch(network, signal);
      opening.catch((error: unknown) => this.#fail(messageOf(error)));
    });
  }

  watch(listener: () => void, signal: AbortSignal): void {
    this.#onChange = () => signal.aborted || listener();
  }

  async save(change: Change, apply: (text: string) => string): Promise<void> {
    // The gateway checks it again. Checking here keeps a password in the JSON from being sent at all.
    apply(this.text);
    this.#take(await this.#gateway!.publish(SETTINGS_CHANNEL, [], change as Json));
  }

  async #connect(url: string, network: Network, signal: AbortSignal): Promise<void> {
    const { GatewayClient } = await import('../sources/gateway-client.js');
    if (signal.aborted) return;
    const gateway = (this.#gateway = new GatewayClient(url, network));
    signal.addEventListener('abort', () => gateway.close());
    const writer = {
      message: (text: Json) => this.#take(text),
      restore: (snapshot?: { latest?: Json }) => snapshot && this.#take(snapshot.latest),
      status: ({ error }: SourceStatus) => error && this.#fail(error),
    };
    gateway.subscribe({ name: SETTINGS_CHANNEL, inputs: [], writer }, signal);
  }

  async #fetch(network: Network, signal: AbortSignal): Promise<void> {
    try {
      const { text } = decodeText(await network.load(this.label, signal, MAX_FILE_SIZE * 4));
      // A static host may answer for a missing file with its home page.
      this.#take(/^\s*</.test(text) ? '' : text);
    } catch (error) {
      if (!messageOf(error).endsWith(' 404')) throw error;
      this.#take('');
    }
  }

  #take(text: Json | undefined): void {
    this.text = toText(text ?? '');
    this.trouble = undefined;
    this.#onAnswer?.();
    this.#onChange?.();
  }

  #fail(detail: string): void {
    this.trouble = { kind: 'unreachable', detail };
    this.#onAnswer?.();
    this.#onChange?.();
  }
}
