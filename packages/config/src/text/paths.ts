/** Resolves `path` against the file that names it. Both may be file paths or URLs. */
export function resolvePath(path: string, from = ''): string {
  const target = path.replaceAll('\\', '/');
  if (/^[a-z][\w+.-]+:\/\//i.test(from)) return new URL(target, from).href;
  if (/^(\/|[a-z][\w+.-]*:)/i.test(target)) return target;

  const segments = from.split(/[\\/]/).slice(0, -1);
  for (const segment of target.split('/')) {
    const canGoUp = !['..', '.', '', undefined].includes(segments.at(-1));
    if (segment === '..' && canGoUp) segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments.join('/');
}
