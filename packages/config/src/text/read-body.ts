/** Reads a reply's bytes, and stops as soon as they pass `limit`. The caller sees that from their length. */
export async function readBody(response: Response, limit: number): Promise<Uint8Array> {
  const chunks: BlobPart[] = [];
  const reader = response.body?.getReader();
  for (let chunk, size = 0; (chunk = (await reader?.read())?.value);) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) await reader!.cancel();
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
