import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inRepository } from '../../../scripts/support/steps.js';
import { readBundle } from './bundle.js';
import { readDocs } from './content/docs.js';
import { readExampleApps } from './content/example-apps.js';
import { componentPages } from './pages/components.js';
import { examplePages } from './pages/examples.js';
import { foundationsPage, iconNames } from './pages/foundations.js';
import { guidePages } from './pages/guide.js';
import { homePage } from './pages/home.js';
import { renderPage } from './pages/page.js';
import { playgroundPage } from './pages/playground.js';
import { sectionsOf } from './pages/sections.js';
import { studioPage } from './pages/studio.js';

/** These have build steps of their own. */
const KEPT = ['assets', 'storybook'];

/** Writes every page, and the files that the pages fetch, beside a finished bundle. */
export async function writeSite(dist: string): Promise<void> {
  const docs = readDocs();
  const apps = await readExampleApps();
  const guide = await guidePages(docs);
  const pages = [
    homePage(docs),
    ...guide,
    ...(await componentPages(guide.flatMap(sectionsOf))),
    foundationsPage(),
    studioPage(),
    playgroundPage(),
    ...examplePages(apps),
  ];

  for (const name of readdirSync(dist)) {
    if (!KEPT.includes(name)) rmSync(join(dist, name), { recursive: true });
  }
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), text);
  };
  const copy = (from: string, to: string): void =>
    cpSync(inRepository(from), join(dist, to), { recursive: true });

  const filesOf = readBundle(join(dist, 'assets'));
  for (const page of pages) write(page.path, renderPage(page, filesOf));
  write('search.json', JSON.stringify(pages.flatMap(sectionsOf)));
  write('icons.json', JSON.stringify(iconNames()));
  copy('apps/site/content/logo.svg', 'logo.svg');
  copy('docs/images', 'guide/images');
  for (const { name, folder, files } of apps.filter(({ needs }) => !needs)) {
    for (const file of files) copy(`${folder}/${file}`, `examples/${name}/${file}`);
  }
}
