import { dirname, resolve } from 'node:path';
import type { AppSpec, Diagnostic } from '@nemo-web/config';
import { compileFile, relativeToEntry, type CompiledFile } from '@nemo-web/gateway/internal';
import { loadTheme } from '@nemo-web/themes/load';
import { checkPlugins, checkScripts } from './extensions/check.js';
import type { Places } from './extensions/find.js';
import { checkThemeName } from './themes/check-name.js';

/** A check that needs more than the compiler knows. It names files relative to the config. */
type Check = (spec: AppSpec, places: Places) => Promise<Diagnostic[]>;

const checkTheme: Check = async ({ theme, themeSets }) => {
  const { name, colors, at } = theme ?? {};
  // Only the browser opens the app's own theme sets.
  const diagnostics = name && themeSets.length === 0 ? await checkThemeName(name) : [];
  const found = await loadTheme(name ?? 'nemo');
  if (found && colors) {
    const { extendTheme } = await import('@nemo-web/themes/internal/extend');
    diagnostics.push(...extendTheme(found, colors).diagnostics);
  }
  return diagnostics.map((diagnostic) => ({ ...at, ...diagnostic }));
};

const CHECKS: Check[] = [checkTheme, checkScripts, checkPlugins];

/** Checks what a compiled config names. The diagnostics get paths for the terminal. */
export async function checkCompiled(
  compiled: CompiledFile,
  path: string,
  extensionDirs?: readonly string[],
): Promise<CompiledFile> {
  const { spec } = compiled;
  const places = { folder: resolve(dirname(path)), extensionDirs };
  const more = spec ? await Promise.all(CHECKS.map((check) => check(spec, places))) : [];
  return {
    ...compiled,
    diagnostics: relativeToEntry([...compiled.diagnostics, ...more.flat()], path),
  };
}

/** Compiles a config and checks it. */
export async function checkFile(
  path: string,
  vars?: Record<string, string>,
  extensionDirs?: readonly string[],
): Promise<CompiledFile> {
  return checkCompiled(await compileFile(path, { vars, env: process.env }), path, extensionDirs);
}
