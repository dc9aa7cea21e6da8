import { decodeText, LIMITS } from '@nemo-web/config/internal';
import type { Chunks } from '../app/settings.js';

type Chunk = string | Uint8Array;

/** Safari cannot iterate a stream, and a reader can be cancelled while it waits. */
function iteratorOf(chunks: Chunks): AsyncIterator<Chunk, unknown> {
  if (!('getReader' in chunks)) return chunks[Symbol.asyncIterator]();
  const reader = chunks.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Chunk>>,
    return: async () => ({ done: true, value: await reader.cancel() }),
  };
}

/** The text of a stream so far. It reads as fast as chunks come, whatever is being drawn. */
export class Incoming {
  isDone = false;
  /** Why the stream broke off, if it did. */
  failure?: string;
  /** Bytes and characters so far. */
  size = 0;
  readonly #parts: Chunk[] = [];
  #iterator?: AsyncIterator<Chunk, unknown>;
  #waiters: (() => void)[] = [];

  constructor(readonly chunks: Chunks) {
    void this.#read();
  }

  /** Bytes are decoded as a whole, as those of a file are. */
  async text(): Promise<string> {
    const parts = this.#parts;
    if (parts.every((part) => typeof part === 'string')) return parts.join('');
    let bytes = new Uint8Array(await new Blob(parts as BlobPart[]).arrayBuffer());
    // Half a character would make UTF-8 pass for another encoding.
    if (!this.isDone) bytes = bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80) + 1);
    return decodeText(bytes).text;
  }

  /** Resolves once there is more than `size`, or there will be no more. */
  async growth(size: number): Promise<void> {
    while (!this.isDone && this.size <= size)
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
  }

  cancel(): void {
    if (!this.isDone) Promise.resolve(this.#iterator?.return?.()).catch(() => undefined);
    this.isDone = true;
    this.#wake();
  }

  async #read(): Promise<void> {
    try {
      this.#iterator = iteratorOf(this.chunks);
      for (let next; !(next = await this.#iterator.next()).done && !this.isDone;) {
        if (typeof next.value !== 'string' && !(next.value instanceof Uint8Array))
          throw new Error('a chunk is neither text nor bytes');
        this.#parts.push(next.value);
        this.size += next.value.length;
        // The compiler will name the limit.
        if (this.size > LIMITS.fileSize) return this.cancel();
        this.#wake();
      }
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
    }
    this.isDone = true;
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
