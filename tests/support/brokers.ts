import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { delimiter } from 'node:path';
import { Aedes } from 'aedes';
import { expect, onTestFinished } from 'vitest';
import { folderWith } from './files.js';
import { stop } from './nemo.js';

// Debian installs two of the three outside a user's PATH.
const env = { ...process.env, PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) };

/** Whether a broker can be run. With `NEMO_BROKERS=required` a missing one fails its tests. */
export function has(
  program: 'mosquitto' | 'mosquitto_passwd' | 'redis-server' | 'nats-server',
): boolean {
  const found =
    !spawnSync(program, ['--help'], { env }).error || process.env.NEMO_BROKERS === 'required';
  if (!found) console.warn(`Skipping the tests that need ${program}, which is not installed.`);
  return found;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function accepts(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => (socket.destroy(), resolve(true))).on(
      'error',
      () => resolve(false),
    );
  });
}

export interface Broker {
  port: number;
  start(): Promise<void>;
  kill(): Promise<void>;
}

/** A program that listens on `port`. It is not started yet, and is killed after the test. */
function program(name: string, args: string[], port: number): Broker {
  let child: ChildProcess | undefined;
  const kill = async () => child && stop(child, 'SIGKILL');
  onTestFinished(kill);
  return {
    port,
    kill,
    async start() {
      child = spawn(name, args, { env, stdio: 'ignore' });
      await once(child, 'spawn');
      await expect.poll(() => accepts(port)).toBe(true);
    },
  };
}

export async function mosquitto(
  settings = 'allow_anonymous true',
  files: Record<string, string> = {},
): Promise<Broker> {
  const port = await freePort();
  const folder = folderWith(files);
  // Started by root, it goes on as another user.
  chmodSync(folder.root, 0o755);
  folder.write(
    'mosquitto.conf',
    `listener ${port} 127.0.0.1\n${settings.replaceAll('$FOLDER', folder.root)}\n`,
  );
  return program('mosquitto', ['-c', folder.path('mosquitto.conf')], port);
}

export async function embeddedMqtt(): Promise<Broker> {
  const port = await freePort();
  let kill = async () => {};
  onTestFinished(() => kill());
  return {
    port,
    kill: () => kill(),
    async start() {
      const broker = await Aedes.createBroker();
      const sockets: Socket[] = [];
      const server = createServer((socket) => (sockets.push(socket), broker.handle(socket))).listen(
        port,
        '127.0.0.1',
      );
      await once(server, 'listening');
      kill = async () => {
        kill = async () => {};
        server.close();
        for (const socket of sockets) socket.destroy();
        await new Promise((closed) => broker.close(() => closed(undefined)));
      };
    },
  };
}

export async function redis(...args: string[]): Promise<Broker> {
  const port = await freePort();
  return program(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', String(port), '--save', '', ...args],
    port,
  );
}

export async function nats(settings = ''): Promise<Broker> {
  const port = await freePort();
  const folder = folderWith({ 'nats.conf': `listen: 127.0.0.1:${port}\n${settings}` });
  return program('nats-server', ['-c', folder.path('nats.conf')], port);
}
