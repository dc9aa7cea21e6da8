/** An element of the page's own markup, which is known to be there. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** The URL of a path from the site's root, wherever that is served. */
export function siteUrl(path: string): string {
  return new URL(document.documentElement.dataset.root + path, location.href).href;
}

export async function fetchJson<T>(path: string): Promise<T> {
  const response = await fetch(siteUrl(path));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
  return (await response.json()) as T;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function saveFile(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers start the download only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
