import { strToU8, zipSync } from 'fflate';
import type { Draft } from '../../shared/share-link.js';
import { apiFiles } from '../editing/simulated-api.js';
import { saveFile } from '../shell/dom.js';

export const SCRIPT_PATH = 'scripts/handlers.rhai';

/** Saves the config, or if it needs its script or the simulated data, a folder that runs as it is. */
export function download({ dialect, config, script }: Draft): void {
  const name = `app.${dialect}`;
  const others = Object.entries(apiFiles()).filter(([path]) => config.includes(path));
  if (script.trim()) others.push([SCRIPT_PATH, script]);
  if (others.length === 0) return saveFile(name, config);
  const files = [[name, config] as const, ...others].map(([path, text]) => [path, strToU8(text)]);
  saveFile('app.zip', new Uint8Array(zipSync(Object.fromEntries(files))));
}
