export type RouteParams = Record<string, string>;

export function toSegments(path: string): string[] {
  return String(path).split('/').filter(Boolean);
}

/** The one spelling of a path: a slash before each segment, and none at the end. */
export function normalizePath(path: string): string {
  return `/${toSegments(path).join('/')}`;
}

/** What a pattern captures from a path, or nothing if it does not match. */
export function matchRoute(pattern: string, path: string): RouteParams | undefined {
  const wanted = toSegments(pattern);
  const actual = toSegments(path);
  const captured: [string, string][] = [];
  for (const [index, part] of wanted.entries()) {
    if (part === '*') return Object.fromEntries(captured);
    const segment = actual[index];
    if (segment === undefined) return undefined;
    if (part.startsWith(':')) captured.push([part.slice(1), segment]);
    else if (part !== segment) return undefined;
  }
  return wanted.length === actual.length ? Object.fromEntries(captured) : undefined;
}

/** The URL fragment that stands for a path. */
export function toHash(path: string): string {
  // Half of a surrogate pair cannot be encoded.
  return `#${encodeURI(normalizePath(path).replace(/\p{Surrogate}/gu, '\uFFFD'))}`;
}

/** The path that a URL fragment stands for. A fragment such as `#top` is the page's own. */
export function fromHash(hash: string): string | undefined {
  if (!hash.startsWith('#/')) return undefined;
  try {
    return normalizePath(decodeURIComponent(hash.slice(1)));
  } catch {
    return normalizePath(hash.slice(1));
  }
}
