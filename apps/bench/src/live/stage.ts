/** A feed of messages, and a server in a process of its own that passes them on. All on loopback. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { WebSocketServer } from 'ws';
import { pageWith, startStaticHost } from '../../../../scripts/support/static-host.js';

export const SENSORS = 500;

export interface Stage {
  /** The address of the spec and of the socket. */
  url: string;
  /** Resolves when the server has connected to the feed. */
  subscribed: Promise<unknown>;
  send(message: object): void;
  /** Sends readings of the sensors in turn for a while, and resolves to the rate that it reached. */
  stream(perSecond: number, seconds: number): Promise<number>;
  /** The server's heap in MB, after a collection. */
  heap(): Promise<number>;
  /** Shows the app in a page. */
  open(browser: Browser): Promise<Page>;
  close(): Promise<void>;
}

/** `options` go on the source `feed`. A `bare` server is a plain broadcast with the `ws` package. */
export async function startStage(
  kind: 'gateway' | 'bare',
  options: string,
  layout = '',
): Promise<Stage> {
  const feed = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(feed, 'listening');
  const feedUrl = `ws://127.0.0.1:${(feed.address() as AddressInfo).port}`;
  const subscribed = once(feed, 'connection');
  const folder = mkdtempSync(join(tmpdir(), 'nemo-bench-'));
  const file = join(folder, 'app.xml');
  writeFileSync(
    file,
    `<source name="feed" type="websocket" url="${feedUrl}" ${options}/><layout>${layout}</layout>`,
  );

  const files: Record<string, string> = {};
  const host = await startStaticHost({ files, csp: '' });
  const server = fork(new URL('server.ts', import.meta.url), [kind, file, feedUrl, host.url], {
    execArgv: [...process.execArgv, '--expose-gc'],
  });
  const [url] = (await once(server, 'message')) as [string];
  files['/'] = pageWith(`<nemo-app src="${url}" style="height: 700px"></nemo-app>`);

  const send = (message: object): void =>
    feed.clients.forEach((client) => client.send(JSON.stringify(message)));
  let sequence = 0;
  return {
    url,
    subscribed,
    send,
    async stream(perSecond, seconds) {
      const start = performance.now();
      for (
        let sent = 0;
        sent < perSecond * seconds;
        await new Promise((resolve) => setTimeout(resolve, 2))
      ) {
        const due = Math.min(((performance.now() - start) / 1000) * perSecond, perSecond * seconds);
        for (; sent < due; sent++) send({ id: sequence % SENSORS, value: sequence++ });
      }
      return Math.round((perSecond * seconds * 1000) / (performance.now() - start));
    },
    async heap() {
      server.send('heap');
      return ((await once(server, 'message')) as [number])[0];
    },
    async open(browser) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(host.url);
      await page.waitForFunction(
        `document.querySelector('nemo-app').getData?.('status.feed.state') === 'live'`,
      );
      return page;
    },
    async close() {
      server.kill();
      feed.clients.forEach((client) => client.terminate());
      feed.close();
      await host.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** One label for each sensor, all on screen. */
export const SENSOR_LABELS = `<grid columns="20" min-column-width="40" spacing="4">
  <label id="sensor" n:for="n in range(${SENSORS})" text="0" bind-text="data.feed.\${n}.value" /></grid>`;
