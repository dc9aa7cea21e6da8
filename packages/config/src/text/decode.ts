export interface DecodedText {
  /** The text, with no byte-order mark and `\n` for every line end. */
  text: string;
  /** Set when the bytes are not text at all. */
  binary: boolean;
  /** Set when the bytes were no Unicode, and so were read by their declaration or as Windows-1252. */
  guessed: boolean;
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return undefined;
}

function decodeLegacy(bytes: Uint8Array): string {
  // Without `stream`, some Node releases decode it as plain Latin-1.
  const western = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(western)?.[1];
  try {
    const decoder = new TextDecoder(declared);
    return /^(utf|windows-1252)/.test(decoder.encoding) ? western : decoder.decode(bytes);
  } catch {
    // The declaration names an encoding that nobody knows.
    return western;
  }
}

/** UTF-8 wins over a declaration: editors change the encoding and leave that line. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = wideEncoding(bytes);
  const text = new TextDecoder(wide).decode(bytes);
  if (wide || !text.includes('\uFFFD')) return text;
  // A stray byte does not make the rest of a UTF-8 file something else.
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/\P{ASCII}/gu) >= count(/\uFFFD/g) * 2 || bytes[0] === 0xef ? text : undefined;
}

/** Reads a file as people save it: UTF-8, UTF-16, a declared encoding or Windows-1252. */
export function decodeText(input: string | Uint8Array): DecodedText {
  const unicode = typeof input === 'string' ? input : decodeUnicode(input);
  const text = (unicode ?? decodeLegacy(input as Uint8Array))
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n');
  return { text, binary: text.includes('\0'), guessed: unicode === undefined };
}
