import { own, type ConnectionSpec, type Json } from '@nemo-web/config';
import { optionsResolver, type Inputs } from '@nemo-web/sources/internal/computed';
import { RunningSource } from '@nemo-web/sources/internal/source';
import { nodeDrivers, nodeTransport } from './drivers/drivers.js';

export interface ReadOptions {
  /** The config's folder. */
  folder: string;
  inputs: Inputs;
  /** Milliseconds for which to collect a stream. Without it, the first message ends the read. */
  listen?: number;
}

/** Runs one source for a moment, with no viewer, and gives its messages. */
export async function readSource(
  spec: ConnectionSpec,
  { folder, inputs, listen }: ReadOptions,
): Promise<Json[]> {
  const load = own(nodeDrivers(folder).sources, spec.type);
  if (!load)
    throw new Error(`The type \`${spec.type}\` comes from a plugin, which runs only in a browser.`);
  const options = (await optionsResolver(spec))(inputs);
  if (!options) throw new Error('A value that its options need is missing.');

  const messages: Json[] = [];
  let source: RunningSource | undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      source = new RunningSource(load, options, nodeTransport, {
        message(value) {
          messages.push(value);
          if (listen === undefined) resolve();
        },
        status({ state, error }) {
          if (error) reject(new Error(error));
          else if (state === 'live' && listen !== undefined) timer ??= setTimeout(resolve, listen);
        },
      });
    });
    return messages;
  } finally {
    clearTimeout(timer);
    source?.stop();
  }
}
