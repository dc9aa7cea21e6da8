import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/support/browser.js';
import { repository } from '../../scripts/support/run.js';
import { appOn, isFault } from './static-app.js';

export const NEMO = join(repository, 'packages/cli/bin/nemo.js');

/** Runs the built command to its end. */
export function nemo(
  args: string[],
  cwd?: string,
  env: Record<string, string> = {},
): Promise<{ code: number; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [NEMO, ...args],
      { cwd, env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

export async function stop(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM') {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

/** Waits for a server to print its address. */
export async function announced(child: ChildProcess) {
  const server = { child, url: '', output: '' };
  await new Promise((resolve, reject) => {
    child.stderr!.on('data', (text) => (server.output += text));
    child.stdout!.on('data', (text) => {
      server.url ||= /http:\S+/.exec(String(text))?.[0] ?? '';
      if (server.url) resolve(undefined);
    });
    child.once('exit', () => reject(new Error(`The server ended: ${server.output}`)));
  });
  return server;
}

/** Starts `nemo serve` on a free port, and stops it after the test. */
export function serve(file: string, args: string[] = [], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [NEMO, 'serve', file, '--port', '0', ...args], {
    env: { ...process.env, ...env },
  });
  onTestFinished(() => stop(child));
  return announced(child);
}

/** One browser for a test file, and a way to open an app in it. Errors and CSP refusals are collected. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());
  return async (url: string) => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const faults: string[] = [];
    page.on('pageerror', (error) => isFault(error) && faults.push(error.message));
    page.on(
      'console',
      (message) =>
        /Content Security Policy|Trusted/.test(message.text()) && faults.push(message.text()),
    );
    await page.goto(url);
    return { faults, ...(await appOn(page)) };
  };
}
