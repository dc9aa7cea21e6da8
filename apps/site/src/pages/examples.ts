import { extname } from 'node:path';
import { readSource } from '../../../../scripts/support/files.js';
import type { ExampleApp } from '../content/example-apps.js';
import { html, type Html } from './html.js';
import type { LinkGroup, Page } from './page.js';
import { cards, code, heading, sourceTabs } from './parts.js';

const BINARY = /\.(wasm|png|jpe?g|webp|gif)$/;
const LANGUAGES: Record<string, string> = { mjs: 'js', nemo: 'xml', svg: 'xml', md: 'markdown' };

const NEEDS = {
  gateway: {
    label: 'Needs the gateway',
    why: 'It uses what a browser cannot reach alone, such as a command or a broker, so it does not run on this site.',
  },
  server: {
    label: 'Needs its server',
    why: 'It comes with a small back end, so it does not run on this site.',
  },
};

function badge({ needs }: ExampleApp): Html {
  const variant = needs ? 'secondary' : 'success';
  return html`<nemo-tag variant="${variant}"
    >${needs ? NEEDS[needs].label : 'Runs here'}</nemo-tag
  >`;
}

function stage({ name, title, files, needs, picture }: ExampleApp): Html {
  if (!needs) {
    return html`${heading(2, 'try-it', 'Try it')}
      <div class="example whole"><nemo-app src="${name}/${files[0]}"></nemo-app></div>`;
  }
  return html`<nemo-alert class="unsearched" variant="info" title="${NEEDS[needs].label}">
      ${NEEDS[needs].why}
    </nemo-alert>
    ${picture && html`<p><img src="../guide/images/${picture}" alt="A screenshot of ${title}" /></p>`}`;
}

function renderApp(app: ExampleApp): Html {
  const sources = app.files
    .filter((file) => !BINARY.test(file))
    .map((file): [string, Html] => {
      const extension = extname(file).slice(1);
      return [file, code(readSource(`${app.folder}/${file}`), LANGUAGES[extension] ?? extension)];
    });
  return html`<h1>${app.title}</h1>
    <p class="lead">${app.summary}</p>
    ${stage(app)} ${heading(2, 'run-it', 'Run it')}
    <p class="unsearched">In a clone of the repository:</p>
    ${code(app.command, 'bash')} ${heading(2, 'source', 'Source')}
    <div class="example">${sourceTabs('File', sources)}</div>`;
}

export function examplePages(apps: ExampleApp[]): Page[] {
  const overview = { path: 'examples/index.html', title: 'All examples' };
  const links = apps.map(({ name, title }) => ({ path: `examples/${name}.html`, title }));
  const sidebar: LinkGroup[] = [{ title: 'Examples', links: [overview, ...links] }];
  const description = 'Whole apps, each with all of its source. Start from the nearest to yours.';
  const items = apps.map((app) => ({
    href: `${app.name}.html`,
    title: app.title,
    text: app.summary,
    icon: app.icon,
    note: badge(app),
  }));
  return [
    {
      ...overview,
      description,
      layout: 'wide',
      sidebar,
      body: html`<h1>Examples</h1>
        <p class="lead">${description}</p>
        ${cards(items)}`,
    },
    ...apps.map((app, index): Page => ({
      ...links[index]!,
      description: app.summary,
      layout: 'wide',
      sidebar,
      body: renderApp(app),
    })),
  ];
}
