import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { Json, JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import {
  MAX_MESSAGE_SIZE,
  tooLarge,
  type Feed,
  type SourceDriver,
} from '@nemo-web/sources/internal/driver';
import { parseFormat } from '@nemo-web/sources/internal/formats';
import { headersOf } from '@nemo-web/sources/internal/http';
import { parsePayload, retryForever } from '@nemo-web/sources/internal/link';
import { poll } from '@nemo-web/sources/internal/poll';
import type { SinkDriver } from '@nemo-web/sources/internal/sink';
import { Sleeper, withTimeout } from '@nemo-web/sources/internal/timing';
import { split } from 'shlex';
import { runProcess, type Invocation } from './process.js';
import { renderedInvocation } from './rendered-command.js';

/** Seconds. Deleting or restarting something may take far longer than listing it. */
const ACTION_TIMEOUT = 600;

/** `command` never holds live data, so it is safe to split one such as `df -h` into words. */
function invocationOf(
  { command, args = [], working_dir = '.', env }: JsonObject,
  folder: string,
): Invocation {
  const line = toText(command);
  const cwd = resolve(folder, toText(working_dir));
  const [program = line, ...words] = existsSync(resolve(cwd, line)) ? [line] : split(line);
  return { program, args: [...words, ...(args as Json[]).map(toText)], cwd, env: headersOf(env) };
}

/** With no `format`, output is JSON if it is JSON, and text otherwise. */
export async function runOnce(
  invocation: Invocation,
  format: string | undefined,
  signal: AbortSignal,
): Promise<Json> {
  const chunks: Buffer[] = [];
  let size = 0;
  await runProcess(invocation, signal, (chunk) => {
    if ((size += chunk.length) > MAX_MESSAGE_SIZE) throw tooLarge('output');
    chunks.push(chunk);
  });
  const value = await parseFormat(Buffer.concat(chunks), format);
  return format ? value : parsePayload(toText(value).trimEnd());
}

async function streamLines(
  invocation: Invocation,
  format: string | undefined,
  feed: Feed,
): Promise<void> {
  const decoder = new StringDecoder();
  const send = (line: string): void =>
    feed.message(format === 'raw' || format === 'lines' ? line : parsePayload(line));
  let unfinished = '';
  const finished = runProcess(invocation, feed.signal, (chunk) => {
    const lines = decoder.write(chunk).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const line of lines) send(line.replace(/\r$/, ''));
    if (unfinished.length > MAX_MESSAGE_SIZE) throw tooLarge('line');
  });
  // A quiet stream is live, but a program that cannot start should not flash as live first.
  const started = setTimeout(() => feed.connected(), 250);
  await finished.finally(() => clearTimeout(started));
  if (unfinished) send(unfinished);
  feed.connected();
}

export function commandSource(folder: string): SourceDriver {
  return (options, feed) => {
    const { stream, interval, timeout } = options;
    const format = options.format as string | undefined;
    const invocation = (options.words ? renderedInvocation : invocationOf)(options, folder);
    if (!stream) {
      return poll(feed, { interval, retries: false }, () =>
        withTimeout(timeout, feed.signal, (signal) => runOnce(invocation, format, signal)),
      );
    }
    // A stream that fails is started again. One that finishes has said all, until a refresh.
    const idle = new Sleeper(feed.signal);
    return retryForever(feed, async () => {
      const retry = feed.onRefresh;
      while (!feed.signal.aborted) {
        await streamLines(invocation, format, feed);
        feed.onRefresh = () => idle.wake();
        await idle.sleep();
        feed.onRefresh = retry;
      }
    });
  };
}

/** Runs a dashboard's action. What it prints stays here, and one that is under way is left to finish. */
export function commandSink(folder: string): SinkDriver {
  return () => async (_value, options) => {
    const invocation = renderedInvocation(options, folder);
    await withTimeout(options.timeout ?? ACTION_TIMEOUT, undefined, (signal) =>
      runProcess(invocation, signal, () => undefined),
    );
    return null;
  };
}
