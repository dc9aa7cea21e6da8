import {
  compile,
  type CompileOptions,
  type CompileResult,
  type Diagnostic,
} from '@nemo-web/config';
import { isObject, LIMITS } from '@nemo-web/config/internal';
import type { App } from './app.js';

function readObject(
  name: 'vars' | 'env',
  given: unknown,
  diagnostics: Diagnostic[],
): Record<string, string> {
  try {
    const value: unknown = typeof given === 'string' ? JSON.parse(given || '{}') : (given ?? {});
    if (isObject(value)) return value as Record<string, string>;
  } catch {
    // Reported below, with JSON that is no object.
  }
  const message = `The \`${name}\` attribute must be a JSON object.`;
  diagnostics.push({
    severity: 'error',
    code: 'invalid-attribute',
    message,
    hint: `write ${name}='{"name": "value"}'`,
  });
  return {};
}

/** Fetches and compiles `text`, or else the config that the element names. Nothing, if it names none. */
export async function readConfig(
  { host, network, sandbox }: App,
  signal: AbortSignal,
  text: string | undefined,
  loadPlugins: CompileOptions['loadPlugins'],
): Promise<CompileResult | undefined> {
  const { src, format } = host;
  const config = text ?? host.config;
  const file = config == null && src ? src : undefined;
  const diagnostics: Diagnostic[] = [];
  const pageUrl = (path: string): string => new URL(path, document.baseURI).href;
  const load = (path: string): Promise<Uint8Array> =>
    network.load(pageUrl(path), signal, LIMITS.fileSize);

  let input: string | Uint8Array | null | undefined;
  try {
    input = file
      ? await load(file)
      : (config ?? host.querySelector('script[type="text/nemo"]')?.textContent);
    network.base = pageUrl(src ?? '');
  } catch (error) {
    const message = `Cannot read ${file}: ${(error as Error).message}`;
    const hint = 'check the path, and that a server on another origin allows this one (CORS)';
    return { diagnostics: [{ severity: 'error', code: 'missing-file', message, hint, file }] };
  }
  if (input == null) return undefined;

  const vars = readObject('vars', host.vars, diagnostics);
  const env = sandbox?.env ?? readObject('env', host.env, diagnostics);
  const result = await compile(input, { file, format, vars, env, load, loadPlugins });
  result.diagnostics.unshift(...diagnostics);
  return sandbox?.admit(result) ?? result;
}
