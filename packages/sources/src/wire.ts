// What a browser and a gateway say to each other, as JSON over one WebSocket.
import type { Json } from '@nemo-web/config';
import type { Inputs } from './computed.js';
import type { Snapshot } from './rows.js';
import type { SourceStatus } from './source.js';

/** The socket's subprotocol, which names the version of these messages. */
export const PROTOCOL = 'nemo.v1';
/** The gateway says something at least this often, so that a dead link can be told from a quiet one. */
export const HEARTBEAT_INTERVAL = 10_000;

/** The source and the sink through which the project's settings are read and changed. */
export const SETTINGS_CHANNEL = '$settings';

/** A browser names what the config declared, and passes values. It has no way to say more. */
export type ViewerMessage =
  | { type: 'subscribe'; name: string; inputs: Inputs }
  | { type: 'unsubscribe' | 'refresh'; name: string }
  | { type: 'publish'; id: number; name: string; inputs: Inputs; value: Json };

/** `channel` is what {@link channelOf} gives, so a late reply to earlier inputs is told apart. */
export type GatewayMessage =
  | {
      type: 'snapshot';
      channel: string;
      status: SourceStatus;
      snapshot?: Snapshot;
      dropped?: number;
    }
  | {
      type: 'update';
      channel: string;
      status: SourceStatus;
      messages: [time: number, value: Json][];
    }
  | { type: 'result'; id: number; value?: Json; error?: string; body?: Json }
  | { type: 'heartbeat' };

export function channelOf(name: string, inputs: Inputs): string {
  return JSON.stringify([name, ...inputs]);
}
