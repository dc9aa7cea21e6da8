import { randomUUID } from 'node:crypto';
import type { Json, JsonObject } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import type { SinkDriver } from '@nemo-web/sources/internal/sink';
import { LuaScript } from './lua-script.js';

/** Scripts that are running, or waiting for an answer, for each action. */
const MOST_SCRIPTS = 16;
const ANSWER_TIME = 10 * 60_000;

/**
 * Runs a declared Lua script. A reply is `{ result }`, or `{ prompt, preset, token }` when the
 * script asks; publishing `{ token, answer }` then lets it go on.
 */
export const luaSink: SinkDriver = (transport, signal) => {
  const waiting = new Map<string, { script: LuaScript; timer: NodeJS.Timeout }>();
  let running = 0;
  const take = (token: string): LuaScript | undefined => {
    const { script, timer } = waiting.get(token) ?? {};
    clearTimeout(timer);
    waiting.delete(token);
    return script;
  };
  signal.addEventListener('abort', () =>
    [...waiting.keys()].forEach((token) => take(token)?.close()),
  );

  const scriptFor = async (token: Json | undefined, options: JsonObject): Promise<LuaScript> => {
    if (token === undefined) {
      if (running > MOST_SCRIPTS)
        throw new Error(`The limit of ${MOST_SCRIPTS} running scripts is reached.`);
      // Questions that nobody answered make way for a new run.
      if (waiting.size >= MOST_SCRIPTS) take(waiting.keys().next().value!)?.close();
      return LuaScript.open(options, transport, signal);
    }
    return (
      take(toText(token)) ??
      Promise.reject(new Error('The script is no longer waiting for an answer.'))
    );
  };

  return async (value, options) => {
    const given = isObject(value) ? value : {};
    let script: LuaScript | undefined;
    running++;
    try {
      script = await scriptFor(given.token, options);
      const reply = await script.advance(
        typeof given.answer === 'string' ? given.answer : undefined,
      );
      if (!('prompt' in reply)) return reply;
      const token = randomUUID();
      waiting.set(token, {
        script,
        timer: setTimeout(() => take(token)?.close(), ANSWER_TIME).unref(),
      });
      script = undefined;
      return { ...reply, token };
    } finally {
      running--;
      script?.close();
    }
  };
};
