import { decodeText } from '@nemo-web/config/internal';
import { Dict, type Definitions } from '@nemo-web/script';
import { spend, toText } from '@nemo-web/script/internal';
import { messageOf, type Transport } from '@nemo-web/sources/internal/driver';
import { readBytes } from '@nemo-web/sources/internal/http';
import { withTimeout } from '@nemo-web/sources/internal/timing';
import { readJson } from './overrides.js';

/** This allows one handler some hundreds of requests. */
const STEPS_IN_REQUEST = 40_000;

/** The HTTP functions. They look blocking to a script, and give `#{error}` where they fail. */
export function httpFunctions(network: Pick<Transport, 'fetch'>, signal: AbortSignal): Definitions {
  async function send(method: string, url: string, body?: string, given?: Dict): Promise<Dict> {
    try {
      return await withTimeout(undefined, signal, async (requestSignal) => {
        const headers = new Headers(given?.pairs().map(([name, value]) => [name, toText(value)]));
        if (body !== undefined && !headers.has('content-type')) {
          headers.set('content-type', 'application/json');
        }
        const init: RequestInit = {
          method,
          headers,
          body,
          signal: requestSignal,
          cache: 'no-cache',
        };
        const response = await network.fetch(url, init);
        const { text } = decodeText(await readBytes(response));
        const { status, ok } = response;
        return Dict.from(Object.entries({ status, ok, body: readJson(text, text) }));
      });
    } catch (error) {
      return Dict.from([['error', messageOf(error)]]);
    }
  }

  const definitions: Definitions = {};
  for (const method of ['GET', 'DELETE', 'POST', 'PUT', 'PATCH']) {
    const hasBody = method.startsWith('P');
    const start = `http_${method.toLowerCase()}(string${hasBody ? ', string' : ''}`;
    const request = (url: string, ...rest: [string?, Dict?]): Promise<Dict> => {
      spend(STEPS_IN_REQUEST);
      const [body, headers] = hasBody ? rest : [undefined, rest[0] as Dict | undefined];
      return send(method, url, body, headers);
    };
    definitions[`${start})`] = definitions[`${start}, map)`] = request;
  }
  return definitions;
}
