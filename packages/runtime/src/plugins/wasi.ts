/* WASI preview 2 with nothing granted: clocks and randomness, but no files, variables or input. */

class Pollable {
  ready = (): boolean => true;
  block(): void {}
}

class InputStream {
  read(): never {
    throw { tag: 'closed' };
  }
  blockingRead = this.read;
  subscribe = (): Pollable => new Pollable();
}

/** Takes all that is written, and keeps none of it. */
class OutputStream {
  checkWrite = (): bigint => 65_536n;
  subscribe = (): Pollable => new Pollable();
  write(): void {}
  flush(): void {}
  blockingFlush(): void {}
  blockingWriteAndFlush(): void {}
}

function randomBytes(count: bigint): Uint8Array {
  const bytes = new Uint8Array(Number(count));
  // The platform fills only so much at a time.
  for (let start = 0; start < bytes.length; start += 65_536) {
    crypto.getRandomValues(bytes.subarray(start, start + 65_536));
  }
  return bytes;
}

const randomWord = (): bigint => crypto.getRandomValues(new BigUint64Array(1))[0]!;
const nothing = (): undefined => undefined;

function exit(): never {
  throw new Error('it called exit');
}

function wallTime(): { seconds: bigint; nanoseconds: number } {
  const now = Date.now();
  return { seconds: BigInt(Math.floor(now / 1000)), nanoseconds: (now % 1000) * 1e6 };
}

const INTERFACES: Record<string, Record<string, unknown>> = {
  'wasi:cli/environment': { getEnvironment: () => [], getArguments: () => [], initialCwd: nothing },
  'wasi:cli/exit': { exit },
  'wasi:cli/stdin': { getStdin: () => new InputStream() },
  'wasi:cli/stdout': { getStdout: () => new OutputStream() },
  'wasi:cli/stderr': { getStderr: () => new OutputStream() },
  'wasi:cli/terminal-stdin': { getTerminalStdin: nothing },
  'wasi:cli/terminal-stdout': { getTerminalStdout: nothing },
  'wasi:cli/terminal-stderr': { getTerminalStderr: nothing },
  'wasi:clocks/monotonic-clock': {
    now: () => BigInt(Math.round(performance.now() * 1e6)),
    resolution: () => 1_000_000n,
    subscribeDuration: () => new Pollable(),
    subscribeInstant: () => new Pollable(),
  },
  'wasi:clocks/wall-clock': {
    now: wallTime,
    resolution: () => ({ seconds: 0n, nanoseconds: 1e6 }),
  },
  'wasi:filesystem/preopens': { getDirectories: () => [] },
  'wasi:filesystem/types': { filesystemErrorCode: nothing },
  'wasi:io/poll': { Pollable, poll: (all: unknown[]) => Uint32Array.from(all.keys()) },
  'wasi:io/streams': { InputStream, OutputStream },
  'wasi:random/random': { getRandomBytes: randomBytes, getRandomU64: randomWord },
  'wasi:random/insecure': { getInsecureRandomBytes: randomBytes, getInsecureRandomU64: randomWord },
  'wasi:random/insecure-seed': { insecureSeed: () => [randomWord(), randomWord()] },
};

/** Toolchains import far more than they call, so what is not granted fails only if it is used. */
export function wasiInterface(name: string): object {
  return new Proxy(INTERFACES[name] ?? {}, {
    get: (granted, member: string) =>
      (granted[member] ??= function refuse(): never {
        throw new Error(`${name} is not available to plugins`);
      }),
  });
}
