import { toText } from '@nemo-web/config/internal';
import { tooLarge } from './driver.js';
import { headersOf } from './http.js';
import { onAbort, parsePayload, type OpenLink } from './link.js';

function failureOf({ error, message }: ErrorEvent): Error {
  if (error?.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH') return tooLarge('message');
  // A browser never says why a socket failed.
  return new Error(message || 'The socket could not connect.');
}

export const openWebSocket: OpenLink = async (
  { url, protocols, headers, send },
  { transport, signal, onMessage },
) => {
  const socket = transport.openSocket(
    toText(url),
    protocols as string[] | undefined,
    headersOf(headers),
  );
  socket.binaryType = 'arraybuffer';
  onAbort(signal, () => socket.close());
  const closed = new Promise<Error>((resolve) => {
    socket.addEventListener('error', (event) => resolve(failureOf(event as ErrorEvent)));
    socket.addEventListener('close', ({ code, reason }) =>
      resolve(new Error(`The socket was closed (${`${code} ${reason}`.trim()}).`)),
    );
  });
  socket.addEventListener('message', ({ data }: MessageEvent<string | ArrayBuffer>) => {
    const value = parsePayload(typeof data === 'string' ? data : new Uint8Array(data));
    // A binary frame counts only if it is JSON.
    if (typeof data === 'string' || typeof value !== 'string') onMessage?.(value);
  });

  const failure = await Promise.race([
    closed,
    new Promise<void>((resolve) => socket.addEventListener('open', () => resolve())),
  ]);
  if (failure) throw failure;
  if (send !== undefined) socket.send(toText(send));
  return {
    closed,
    async send(text) {
      if (socket.readyState !== socket.OPEN) throw new Error('The socket is closed.');
      socket.send(text);
    },
  };
};
