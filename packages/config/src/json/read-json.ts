import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { LimitExceeded, tooDeep, type Reporter } from '../diagnostics/reporter.js';
import { visitElements, type Element } from '../document/element.js';
import type { Files } from '../document/files.js';
import { LIMITS } from '../limits.js';
import { SPEC_VERSION, type AppSpec } from '../spec.js';
import type { SourceFile } from '../text/source-file.js';
import { specToElements } from '../write/elements.js';
import { printExpression } from '../write/expression.js';
import { nestsDeeperThan } from './depth.js';

/** A spec as a server sends it, with what was found when it was compiled. */
type StoredSpec = Partial<AppSpec> & { diagnostics?: Diagnostic[] };

const EMPTY = {
  app: {},
  window: {},
  themeSets: [],
  variables: {},
  plugins: [],
  sources: [],
  sinks: [],
  extras: {},
};

function toElements(stored: StoredSpec): Element[] {
  const scripts = { paths: [], inline: [], features: [], ...stored.scripts };
  const elements = specToElements({ ...EMPTY, ...stored, version: SPEC_VERSION, scripts });
  visitElements(elements, ({ name, attributes }) => {
    if (typeof name !== 'string') throw new Error('a component has no type');
    // Going through text means that only well-formed expressions reach the evaluator.
    for (const [key, { expression, at }] of attributes) {
      if (expression) attributes.set(key, { text: `\${${printExpression(expression)}}`, at });
    }
  });
  return elements;
}

/** A spec starts with a `version` that is a number. This asks the text, which may not be valid JSON. */
function isManifest({ name = '', text }: SourceFile): boolean {
  if (/^\s*\{\s*"version"\s*:\s*\d/.test(text)) return false;
  const hasSpecKeys = /"(root|themeSets)"\s*:/.test(text) && /"version"\s*:\s*\d/.test(text);
  return /(^|\/)package\.json$/.test(name) || (/"commands"\s*:/.test(text) && !hasSpecKeys);
}

/** Reads a manifest, or a stored spec back into elements, so that it is checked as any config is. */
export async function readJson(
  file: SourceFile,
  reporter: Reporter,
  files: Files,
): Promise<Element[] | undefined> {
  if (isManifest(file))
    return (await import('../extension/read-manifest.js')).readManifest(file, reporter, files);
  // A level of components is two of JSON, and a value inside may nest as well.
  if (nestsDeeperThan(file.text, LIMITS.nesting * 3)) throw tooDeep(file.at(0));
  let stored: StoredSpec | null;
  try {
    stored = JSON.parse(file.text) as StoredSpec | null;
  } catch (error) {
    const { message } = error as Error;
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    reporter.error('json-syntax', `This is not valid JSON: ${message}`, file.at(offset));
    return undefined;
  }

  if (stored?.version !== SPEC_VERSION) {
    const isNewer = Number.isInteger(stored?.version) && Number(stored?.version) > SPEC_VERSION;
    const message = isNewer
      ? 'This app was compiled by a newer release.'
      : 'This JSON is not a compiled app.';
    const hint = isNewer ? 'upgrade, or compile it again' : '`nemo convert --to json` writes one';
    reporter.error('invalid-spec', message, file.at(0), hint);
    return undefined;
  }
  try {
    const elements = toElements(stored);
    // This compile decides afresh what plugins supply.
    reporter.carryOver((stored.diagnostics ?? []).filter(({ code }) => code !== 'needs-plugin'));
    return elements;
  } catch (error) {
    if (error instanceof LimitExceeded) throw error;
    reporter.error(
      'invalid-spec',
      `This compiled app is damaged: ${(error as Error).message}`,
      file.at(0),
    );
    return undefined;
  }
}
