// The frame around every page.
import type { Entry, EntryFiles } from '../bundle.js';
import { html, type Html } from './html.js';
import { glyph } from './parts.js';
import { sectionsOf } from './sections.js';

export interface Link {
  /** From the site's root. */
  path: string;
  title: string;
}

export interface LinkGroup {
  title: string;
  links: Link[];
}

export interface Page extends Link {
  description: string;
  body: Html;
  /** The script that it needs besides the one that all pages have. */
  entry?: Entry;
  /** An article has an outline, and may have its neighbours beside it. */
  layout: 'article' | 'wide' | 'home' | 'tool';
  sidebar?: LinkGroup[];
}

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

const AREAS: Link[] = [
  { path: 'guide/index.html', title: 'Guide' },
  { path: 'components/index.html', title: 'Components' },
  { path: 'foundations.html', title: 'Foundations' },
  { path: 'themes.html', title: 'Themes' },
  { path: 'playground.html', title: 'Playground' },
  { path: 'examples/index.html', title: 'Examples' },
  { path: 'storybook/index.html', title: 'Storybook' },
];

/** Every URL is relative, so that the site works under any path. */
function rootOf({ path }: Page): string {
  return '../'.repeat(path.split('/').length - 1) || './';
}

function link(page: Page, { path, title }: Link, isCurrent = path === page.path): Html {
  const current = isCurrent ? String(path !== page.path || 'page') : 'false';
  return html`<a href="${rootOf(page)}${path}" aria-current="${current}">${title}</a>`;
}

function header(page: Page): Html {
  const areaOf = (path: string): string => path.split('/')[0]!;
  const links = AREAS.map((area) => link(page, area, areaOf(area.path) === areaOf(page.path)));
  return html`<header class="top">
    <a class="skip" href="#content">Skip to the content</a>
    <a class="brand" href="${rootOf(page)}index.html">
      <img src="${rootOf(page)}logo.svg" alt="" width="24" height="24" />Nemo
    </a>
    <nav id="areas" aria-label="Site" popover>${links}</nav>
    <button id="open-search" class="chip" aria-keyshortcuts="Control+K">
      ${glyph('search')}<span>Search</span><kbd aria-hidden="true">Ctrl K</kbd>
    </button>
    <button class="chip" popovertarget="look">
      <i class="dots"><i></i><i></i><i></i></i><span>Theme</span>
    </button>
    <div id="look" popover><nemo-theme-picker></nemo-theme-picker></div>
    <button class="chip menu" popovertarget="areas" aria-label="Menu">${glyph('menu')}</button>
  </header>`;
}

function sidebar(page: Page, groups: LinkGroup[]): Html {
  const lists = groups.map(
    ({ title, links }) =>
      html`<p>${title}</p>
        <ul>
          ${links.map((each) => html`<li>${link(page, each)}</li>`)}
        </ul>`,
  );
  return html`<nav class="side" aria-label="Pages">
    <button class="chip" popovertarget="pages">${glyph('panel-left')} All pages</button>
    <div id="pages" popover>${lists}</div>
  </nav>`;
}

function outline(page: Page): Html | false {
  const sections = sectionsOf(page).filter(({ level }) => level === 2);
  const items = sections.map(
    ({ url, heading }) => html`<li><a href="#${url.split('#')[1]}">${heading}</a></li>`,
  );
  return (
    items.length > 1 &&
    html`<nav class="outline" aria-label="On this page">
      <p>On this page</p>
      <ul>
        ${items}
      </ul>
    </nav>`
  );
}

function neighbours(page: Page, groups: LinkGroup[]): Html {
  const links = groups.flatMap((group) => group.links);
  const index = links.findIndex(({ path }) => path === page.path);
  const step = (to: Link | undefined, rel: string, word: string): Html | undefined =>
    to &&
    html`<a rel="${rel}" href="${rootOf(page)}${to.path}"><small>${word}</small> ${to.title}</a>`;
  return html`<nav class="neighbours" aria-label="Previous and next">
    ${step(links[index - 1], 'prev', 'Previous')} ${step(links[index + 1], 'next', 'Next')}
  </nav>`;
}

function assets(page: Page, filesOf: (entry: Entry) => EntryFiles): Html {
  const folder = `${rootOf(page)}assets/`;
  const site = filesOf('site');
  const own = page.entry && filesOf(page.entry);
  const imports = new Set([...site.imports, ...(own?.imports ?? [])]);
  // The first script restores the viewer's theme, which must come before the first paint.
  return html`${site.styles.map((file) => html`<link rel="stylesheet" href="${folder}${file}" />`)}
    <script type="module" blocking="render" src="${folder}${site.script}"></script>
    ${own && html`<script type="module" src="${folder}${own.script}"></script>`}
    ${[...imports].map((file) => html`<link rel="modulepreload" href="${folder}${file}" />`)}`;
}

export function renderPage(page: Page, filesOf: (entry: Entry) => EntryFiles): string {
  const root = rootOf(page);
  const title = page.layout === 'home' ? page.title : `${page.title} · Nemo for the web`;
  const head = html`<meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title}</title>
    <meta name="description" content="${page.description}" />
    <link rel="icon" href="${root}logo.svg" />
    ${assets(page, filesOf)}`;
  const body = html`${header(page)}
    <div class="columns">
      ${page.sidebar && sidebar(page, page.sidebar)}
      <main id="content">${page.body} ${page.sidebar && neighbours(page, page.sidebar)}</main>
      ${page.layout === 'article' && outline(page)}
    </div>
    <footer class="bottom">
      <span>Nemo for the web, under the MIT licence.</span>
      <span>This site is made of its elements, and asks nothing of any other host.</span>
    </footer>`;
  return [
    '<!doctype html>',
    `<html lang="en" data-root="${root}">`,
    `<head>${head.text}</head>`,
    `<body class="${page.layout}">${body.text}</body>`,
    '</html>\n',
  ].join('\n');
}
