// Writes Lucide's icons into src/generated: shards for <nemo-icon>, and a file for each glyph
// that an element draws itself. Also lists the stories, as a browser cannot read a folder.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { iconKey, SHARD_COUNT, shardOf } from '../src/icon/shard.js';
import { commonNames, nemoAliases } from './icons/names.js';
import { toPath } from './icons/to-path.js';

const source = fileURLToPath(new URL('../src', import.meta.url));
const stories = fileURLToPath(new URL('../../../stories', import.meta.url));
const lucide = dirname(createRequire(import.meta.url).resolve('lucide-static/package.json'));
const NOTICE = '/*! Lucide icons, ISC licence: https://lucide.dev/license */\n';

function write(path: string, code: string, folder = source): void {
  const file = join(folder, 'generated', path);
  // An untouched file makes no watcher reload.
  if (existsSync(file) && readFileSync(file, 'utf8') === code) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}

const paths = new Map<string, string>();
for (const file of readdirSync(join(lucide, 'icons'))) {
  paths.set(basename(file, '.svg'), toPath(readFileSync(join(lucide, 'icons', file), 'utf8')));
}

function pathOf(name: string): string {
  const path = paths.get(nemoAliases[name] ?? name);
  if (!path) throw new Error(`Lucide has no icon named "${name}".`);
  return path;
}

function table(names: string[]): string {
  return JSON.stringify(Object.fromEntries(names.map((name) => [iconKey(name), pathOf(name)])));
}

function writeShards(): void {
  const names = [...new Set([...paths.keys(), ...Object.keys(nemoAliases)])];
  const rare = names.filter((name) => !commonNames.includes(name));
  const loaders = Array.from({ length: SHARD_COUNT }, (_, shard) => {
    const icons = table(rare.filter((name) => shardOf(iconKey(name)) === shard));
    write(
      `icons/icons-${shard}.ts`,
      `${NOTICE}export default ${icons} as Record<string, string>;\n`,
    );
    return `() => import('./icons-${shard}.js')`;
  });
  write(
    'icons/index.ts',
    `${NOTICE}export const commonIcons: Record<string, string> = ${table(commonNames)};\n` +
      `export const shards = [${loaders.join(', ')}];\n`,
  );
}

function writeGlyphs(): void {
  const imported = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !file.startsWith('generated'))
    .flatMap((file) => [
      ...readFileSync(join(source, file), 'utf8').matchAll(/generated\/glyphs\/([\w-]+)\.js/g),
    ])
    .map(([, name]) => name!);
  for (const name of new Set(imported)) {
    write(`glyphs/${name}.ts`, `export default '${pathOf(name)}' as string;\n`);
  }
}

function writeStoryList(): void {
  const files = readdirSync(stories).filter((file) => file.endsWith('.stories.ts'));
  write('files.ts', `export default ${JSON.stringify(files)};\n`, stories);
}

function writeVersion(): void {
  const manifest = readFileSync(join(source, '../package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  write('version.ts', `export default '${version}' as string;\n`);
}

writeVersion();
writeShards();
writeGlyphs();
writeStoryList();
