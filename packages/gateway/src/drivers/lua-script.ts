import type { Json, JsonObject } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import { messageOf, type Transport } from '@nemo-web/sources/internal/driver';
import { request } from '@nemo-web/sources/internal/http';
import { HttpError } from '@nemo-web/sources/internal/http-error';
import { withTimeout } from '@nemo-web/sources/internal/timing';
import { split } from 'shlex';
import { LuaFactory, type LuaEngine } from 'wasmoon';
import { runOnce } from './command.js';

const MAX_INSTRUCTIONS = 10_000_000;
const MAX_MEMORY = 64 * 1024 * 1024;
/** Commands and requests of one run. */
const MAX_CALLS = 1000;

/**
 * The script runs as a coroutine that yields each `prompt`, `exec` and `http` to the host. Once the
 * instructions are spent every further one fails, so `pcall` cannot keep it going.
 */
const HARNESS = `
local yield, sethook = coroutine.yield, debug.sethook
local function call(name)
  return function(first, second)
    local ok, value, more = yield({ call = name, first = first, second = second })
    if not ok then error(value, 2) end
    return value, more
  end
end
local scope = { prompt = call('prompt'), exec = call('exec'), http = call('http') }
for name in ('assert error ipairs next pairs pcall select tonumber tostring type math string table utf8'):gmatch('%S+') do
  scope[name] = _G[name]
end
scope.os = { time = os.time, date = os.date, clock = os.clock }
scope.row, scope.context, scope.globals = variables.row, variables.context, variables.globals

local main, fault = load(source, '=script', 't', scope)
local thread = main and coroutine.create(main)
local function spent() error('it ran past the limit of ${MAX_INSTRUCTIONS} instructions', 0) end
if thread then
  sethook(thread, function() sethook(thread, spent, '', 1) spent() end, '', ${MAX_INSTRUCTIONS})
end
function step()
  if not thread then return { fault = fault } end
  local ok, value = coroutine.resume(thread, reply.ok, reply.value, reply.more)
  if not ok then return { fault = tostring(value) } end
  if coroutine.status(thread) ~= 'dead' then return value end
  return { result = value ~= nil and tostring(value) or nil }
end`;

interface Step {
  call?: 'prompt' | 'exec' | 'http';
  first?: Json;
  second?: Json;
  fault?: string;
  result?: string;
}

let factory: LuaFactory | undefined;

/** Lua has no null, and the bridge would wrap a whole number past 64 bits into another. */
const forLua = (value: object): unknown =>
  JSON.parse(JSON.stringify(value), (_key, member: Json) =>
    typeof member === 'number' && Math.abs(member) >= 2 ** 63
      ? String(member)
      : (member ?? undefined),
  );
/** An empty table comes as an object. */
const listOf = (value: Json | undefined): string[] =>
  Array.isArray(value) ? value.map(toText) : [];

/** One run of a Lua action. It has no files, no modules and no shell. */
export class LuaScript {
  #calls = 0;

  private constructor(
    private readonly engine: LuaEngine,
    private readonly timeout: Json | undefined,
    private readonly transport: Transport,
    private readonly signal: AbortSignal,
  ) {}

  static async open(
    { script, variables, timeout }: JsonObject,
    transport: Transport,
    signal: AbortSignal,
  ): Promise<LuaScript> {
    const engine = await (factory ??= new LuaFactory()).createEngine({
      enableProxy: false,
      traceAllocations: true,
    });
    engine.global.set('source', toText(script));
    engine.global.set('variables', forLua(variables as object));
    engine.doStringSync(HARNESS);
    engine.global.setMemoryMax(MAX_MEMORY);
    return new LuaScript(engine, timeout, transport, signal);
  }

  /** Runs until the script ends or asks. `answer` is for its last question, and absent if that was cancelled. */
  async advance(answer: string | undefined): Promise<JsonObject> {
    for (let reply: object = { ok: true, value: answer }; ;) {
      this.engine.global.set('reply', forLua(reply));
      const [{ call, first, second, fault, result }] = this.engine.global.call(
        'step',
      ) as unknown as [Step];
      if (fault !== undefined)
        throw new Error(`The script failed: ${fault.replace(/^script:(\d+):/, 'line $1:')}`);
      if (!call) return { result: result ?? null };
      if (call === 'prompt') return { prompt: toText(first), preset: toText(second) };
      if (++this.#calls > MAX_CALLS)
        throw new Error(`The script made more than the limit of ${MAX_CALLS} calls.`);
      reply = await (call === 'exec' ? this.#exec(first, second) : this.#http(first, second)).then(
        ([value, more]) => ({ ok: true, value, more }),
        (error: unknown) => ({ ok: false, value: messageOf(error) }),
      );
    }
  }

  close(): void {
    this.engine.global.close();
  }

  /** Takes a line, a list of words, or a line and more arguments. */
  async #exec(command: Json | undefined, more: Json | undefined): Promise<Json[]> {
    const [program = '', ...args] = [
      ...(typeof command === 'string' ? split(command) : listOf(command)),
      ...listOf(more),
    ];
    const invocation = { program, args, cwd: process.cwd() };
    const output = await withTimeout(this.timeout, this.signal, (signal) =>
      runOnce(invocation, 'raw', signal),
    );
    return [toText(output).trimEnd()];
  }

  /** Takes a URL, a table of options, or both. Gives the reply, and the status if that is not 2xx. */
  async #http(first: Json | undefined, second: Json | undefined): Promise<(Json | undefined)[]> {
    const options = isObject(first)
      ? first
      : { ...(isObject(second) && second), url: toText(first) };
    const method = toText(options.method ?? 'GET').toUpperCase();
    try {
      return [
        await request(
          { timeout: this.timeout ?? null, ...options, method },
          this.transport,
          this.signal,
        ),
      ];
    } catch (error) {
      if (error instanceof HttpError) return [undefined, error.status];
      throw error;
    }
  }
}
