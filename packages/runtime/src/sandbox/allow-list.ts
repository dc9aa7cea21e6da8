/** A socket's address counts as that of the server behind it. */
function parse(url: string, base?: string): URL | undefined {
  if (!URL.canParse(url, base)) return undefined;
  return new URL(new URL(url, base).href.replace(/^ws(s?):/, 'http$1:'));
}

/** Whether a server that decodes a path before it splits it could read a step up in it. */
function hidesStepUp(path: string): boolean {
  const decoded = path.replace(/%(?:25)*([\da-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return /[/\\]\.\.(?![\w.-])/.test(decoded);
}

function isUnder(url: URL, prefix: URL): boolean {
  if (url.protocol !== prefix.protocol || url.host !== prefix.host) return false;
  // With no host there are no folders: `mailto:` admits any address, and one address only itself.
  if (!url.host) return prefix.pathname === '' || url.pathname === prefix.pathname;
  const folder = prefix.pathname.replace(/\/?$/, '/');
  const hasQuery = [...prefix.searchParams.keys()].every(
    (name) => String(url.searchParams.getAll(name)) === String(prefix.searchParams.getAll(name)),
  );
  return hasQuery && (url.pathname === prefix.pathname || url.pathname.startsWith(folder));
}

/** The URL prefixes that a sandboxed config may reach. They are compared as parsed URLs. */
export class AllowList {
  readonly #prefixes: URL[];

  /** `allow` is the attribute's text, and `base` what its prefixes are relative to. */
  constructor(allow: string, base: string) {
    this.#prefixes = allow
      .split(/\s+/)
      .flatMap((prefix) => (prefix && parse(prefix, base)) || [])
      .filter(({ protocol }) => /^(https?|mailto|tel):$/.test(protocol));
  }

  admits(absoluteUrl: string): boolean {
    const url = parse(absoluteUrl);
    if (!url || url.username || url.password || hidesStepUp(url.pathname)) return false;
    return this.#prefixes.some((prefix) => isUnder(url, prefix));
  }
}
