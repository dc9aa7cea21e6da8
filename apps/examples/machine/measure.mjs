// Prints one line of JSON about this machine, again and again: `node measure.mjs load`.
import { readdir, stat } from 'node:fs/promises';
import { cpus, hostname, loadavg, uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import system from 'systeminformation';

const PROJECT = join(import.meta.dirname, '../../..');
const STATES = {
  running: 'Running',
  sleeping: 'Idle',
  blocked: 'Waiting',
  stopped: 'Stopped',
  zombie: 'Dead',
};

const sum = (rows, key) => rows.reduce((total, row) => total + (row[key] ?? 0), 0);

async function load() {
  const [cpu, memory, links] = await Promise.all([
    system.currentLoad(),
    system.mem(),
    system.networkStats('*'),
  ]);
  const inUse = memory.total - memory.available;
  return {
    host: hostname(),
    cores: cpus().length,
    uptime: Math.round(uptime()),
    average: loadavg()[0],
    cpu: cpu.currentLoad,
    user: cpu.currentLoadUser,
    system: cpu.currentLoadSystem,
    memory: (inUse / memory.total) * 100,
    memoryParts: [
      { part: 'In use', bytes: inUse },
      { part: 'Cache', bytes: Math.max(0, memory.available - memory.free) },
      { part: 'Free', bytes: memory.free },
    ],
    received: sum(links, 'rx_sec'),
    sent: sum(links, 'tx_sec'),
    traffic: sum(links, 'rx_sec') + sum(links, 'tx_sec'),
  };
}

/** Arguments are left out: they often hold secrets. */
async function processes() {
  const { list } = await system.processes();
  // The `ps` that made this list has only just started, so it would always top it.
  return list
    .filter(({ name }) => name !== 'ps')
    .map(({ pid, name, user, state, cpu, memRss }) => ({
      pid,
      name,
      user,
      state: STATES[state] ?? 'Idle',
      cpu,
      memory: memRss * 1024,
    }));
}

async function disks() {
  const mounts = (await system.fsSize()).filter(({ size }) => size > 0);
  // One device may be mounted in many places.
  const byDevice = new Map(
    mounts
      .reverse()
      .map(({ fs, mount, size, available, use }) => [fs, { mount, size, available, use }]),
  );
  return [...byDevice.values()].reverse();
}

async function files(folder = '') {
  const entries = await readdir(join(PROJECT, folder), { withFileTypes: true });
  const shown = entries.filter(({ name }) => !/^(\.|node_modules$|dist$|generated$)/.test(name));
  const rowsOf = async (entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return files(path);
    const info = await stat(join(PROJECT, path)).catch(() => undefined);
    return info ? { path, size: info.size, changed: info.mtimeMs } : [];
  };
  return (await Promise.all(shown.map(rowsOf))).flat();
}

const MEASURES = {
  load: [load, 1000],
  processes: [processes, 3000],
  disks: [disks, 30_000],
  files: [files, 10_000],
};
const [measure, interval] = MEASURES[process.argv[2]];

// Rates are differences, so the first reading only sets the start.
await measure();
await sleep(200);
for (;;) {
  console.log(JSON.stringify(await measure()));
  await sleep(interval);
}
