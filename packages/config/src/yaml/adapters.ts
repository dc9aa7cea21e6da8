import { createElement, type Element } from '../document/element.js';
import type { Files } from '../document/files.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { resolvePath } from '../text/paths.js';
import { positionOf } from '../text/source-file.js';
import { Entry } from './entry.js';

const MANIFEST = 'manifest.yaml';

/** What a folder with a manifest adds to a dashboard. */
export interface Adapter {
  manifest: Entry;
  /** The plugin that registers its types of source. */
  plugins: Element[];
  sourceTypes: string[];
}

export async function readAdapter(
  entry: Entry,
  files: Files,
  reporter: Reporter,
): Promise<Adapter[]> {
  const folder = entry.text()?.replace(/\/$/, '');
  if (!folder) return [];
  const path = `${folder}/${MANIFEST}`;
  const file = await files.readText(resolvePath(path, positionOf(entry.at).file), entry.at);
  const manifest = file && Entry.parse(file, reporter);
  if (!manifest) return [];

  manifest.allow('name version description plugin sources globals pages actions');
  const name = manifest.need('name').text();
  const sourceTypes = manifest
    .get('sources')
    .items()
    .flatMap((type) => type.text() ?? []);
  const plugin =
    sourceTypes.length > 0
      ? manifest.need('plugin', 'name the module that registers the types of source')
      : manifest.get('plugin');
  const src = plugin.text();
  const plugins = src
    ? [createElement('plugin', plugin.at, { name, src: resolvePath(src, path) })]
    : [];
  return [{ manifest, plugins, sourceTypes }];
}
