import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { AppSpec, ConnectionSpec, Expression } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';

/** Stands for a live value, which is always within one level of a path. */
const LIVE = '\0';
/** What a page is made of, which a `path` that is all live data would otherwise take from it. */
const PAGE_FILE = /\.(rhai|[cm]?[jt]s|wasm|css|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf)$/i;
/** Conditions multiply the forms of a path. Past this many, one counts as a live value. */
const MOST_FORMS = 256;

function formsOf(expression: Expression): string[] {
  if (expression.kind === 'literal') return [toText(expression.value)];
  if (expression.kind === 'conditional') return [expression.yes, expression.no].flatMap(formsOf);
  if (expression.kind !== 'template') return [LIVE];
  return expression.items
    .map(formsOf)
    .reduce(
      (starts, ends) =>
        starts.flatMap((start) =>
          (starts.length * ends.length > MOST_FORMS ? [LIVE] : ends).map((end) => start + end),
        ),
      [''],
    );
}

/** A path with the links resolved in as much of it as exists. */
function realStart(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realStart(dirname(path)), basename(path));
  }
}

/** Not a regular expression, in which several values side by side would backtrack. */
function fitsLevel(form: string, name: string): boolean {
  const [first = '', ...rest] = form.split(LIVE);
  const last = rest.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    if ((at = name.indexOf(part, at)) < 0) return false;
    at += part.length;
  }
  return name.slice(at).endsWith(last);
}

function fits(form: string, path: string): boolean {
  // Some file systems ignore case.
  const [forms, names] = [form, path].map((each) => each.toLowerCase().split(sep)) as [
    string[],
    string[],
  ];
  return (
    forms.length === names.length && forms.every((level, index) => fitsLevel(level, names[index]!))
  );
}

/** Tells whether a file is one that a live `path` can reach, and that the browser's part has no use for. */
export function liveFiles(
  sources: readonly ConnectionSpec[],
  folder: string,
  browser: AppSpec | undefined,
): (path: string) => boolean {
  const forms = sources.flatMap(({ computed }) => (computed?.path ? formsOf(computed.path) : []));
  if (forms.length === 0) return () => false;
  const named = JSON.stringify(browser ?? null);
  return (path) => {
    const real = realStart(path);
    const name = JSON.stringify(relative(realStart(folder), real).replaceAll(sep, '/')).slice(1);
    if (PAGE_FILE.test(real) || ['"', '"./', '"/'].some((start) => named.includes(start + name)))
      return false;
    return forms.some((form) => fits(realStart(resolve(folder, form)), real));
  };
}
