import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { compile, type AppSpec } from '@nemo-web/config';
import { needsGateway } from '@nemo-web/sources';
import { readSource, sourceFiles } from '../../../../scripts/support/files.js';
import { inRepository } from '../../../../scripts/support/steps.js';
import captions from '../../content/example-apps.json' with { type: 'json' };
import { firstSentence, sentenceCase } from './words.js';

export interface ExampleApp {
  name: string;
  /** From the repository's root. */
  folder: string;
  /** Its files, from its folder, the config first. */
  files: string[];
  title: string;
  summary: string;
  icon: string;
  /** A screenshot in the manual's images. */
  picture?: string;
  /** What it needs that a static host lacks. */
  needs?: 'gateway' | 'server';
  command: string;
}

type Caption = Partial<Pick<ExampleApp, 'title' | 'summary' | 'icon' | 'picture'>>;

function needsOf(spec: AppSpec | undefined, files: string[]): ExampleApp['needs'] {
  if (files.includes('server.mjs')) return 'server';
  const connections = [...(spec?.sources ?? []), ...(spec?.sinks ?? [])];
  // The command turns a WebAssembly component into modules.
  const needsCommand = files.some((file) => file.endsWith('.wasm'));
  return !spec || needsCommand || connections.some(needsGateway) ? 'gateway' : undefined;
}

async function readApp(name: string): Promise<ExampleApp[]> {
  const folder = `apps/examples/${name}`;
  const files = sourceFiles(folder).map((path) => path.slice(folder.length + 1));
  // An extension's manifest stands in for a config.
  const config =
    files.find((file) => /^(public\/)?app\.(xml|hcl|ya?ml|nemo)$/.test(file)) ??
    files.find((file) => file === 'package.json');
  if (!config) return [];

  const text = readSource(`${folder}/${config}`);
  const { spec } = await compile(text, {
    file: inRepository(`${folder}/${config}`),
    load: (path) => readFile(path),
  });
  const needs = needsOf(spec, files);
  const comment = /^(?:<!--|#)\s*([^]*?)\s*(?:-->|\n(?! ))/.exec(text)?.[1];
  return [
    {
      name,
      folder,
      files: [config, ...files.filter((file) => file !== config)],
      title: String(spec?.app.title ?? sentenceCase(name)),
      summary: firstSentence(comment),
      icon: 'app-window',
      needs,
      command:
        needs === 'server'
          ? `npm run build\nnode ${folder}/server.mjs`
          : `npm start -- ${folder}/${config}`,
      ...(captions as Record<string, Caption>)[name],
    },
  ];
}

/** Each folder of apps/examples that holds a config. Those that run on the site come first. */
export async function readExampleApps(): Promise<ExampleApp[]> {
  const folders = readdirSync(inRepository('apps/examples'), { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== 'node_modules',
  );
  const apps = await Promise.all(folders.map(({ name }) => readApp(name)));
  return apps.flat().sort((a, b) => Number(Boolean(a.needs)) - Number(Boolean(b.needs)));
}
