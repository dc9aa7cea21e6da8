import { compile, formatDiagnostic, kebabCase, type Catalogue } from '@nemo-web/config';
import { writableCatalogue } from '@nemo-web/config/schema';
import { toHcl } from '@nemo-web/config/write';
import Slugger from 'github-slugger';
import { readElementExamples, type ElementExample } from '../content/element-examples.js';
import { toHtml } from '../content/html-form.js';
import { elements, type ElementInfo } from '../content/manifest.js';
import { firstSentence, sentenceCase } from '../content/words.js';
import { titleOf, type Section } from '../shared/section.js';
import { toShareHash } from '../shared/share-link.js';
import { apiTables } from './api-tables.js';
import { html, type Html } from './html.js';
import type { LinkGroup, Page } from './page.js';
import { cards, code, heading, icon, inline, plainText, sourceTabs } from './parts.js';

const GROUPS = ['data', 'display', 'controls', 'layout', 'navigation', 'overlays', 'other'];
/** The playground's sandbox refuses the site's files, and a chat's `messages`. */
const OUTSIDE_SANDBOX = /\s(src|messages)=/;
const MOST_READING = 4;

async function renderExample(
  { title, note, xml }: ElementExample,
  id: string,
  catalogue: Catalogue,
): Promise<Html> {
  const { spec, diagnostics } = await compile(xml, { file: title });
  if (!spec || diagnostics.length > 0)
    throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  const hash = toShareHash({ dialect: 'xml', config: xml, script: '' });
  const forms: [string, Html][] = [
    ['HTML', code(toHtml(spec, catalogue), 'html')],
    ['XML', code(xml, 'xml')],
    ['HCL', code(toHcl(spec), 'hcl')],
  ];
  const edit = html`<a
    slot="actions"
    href="../playground.html${hash}"
    aria-label="Edit in the playground: ${title}"
    >${icon('play')} Edit</a
  >`;
  return html`${heading(3, id, title)} ${note && html`<p>${inline(note)}</p>`}
    <div class="example">
      <nemo-app config="${xml}" ${xml.includes('<theme-picker') && 'data-own-mode'}></nemo-app>
      ${sourceTabs('Language', forms, OUTSIDE_SANDBOX.test(xml) ? undefined : edit)}
    </div>`;
}

function usage({ name, tag }: ElementInfo, catalogue: Catalogue): Html {
  const names = Object.keys(catalogue)
    .filter((type) => catalogue[type]!.tag === tag && type !== 'field')
    .map((type, index) => html`${index > 0 && ', '}<code>${kebabCase(type)}</code>`);
  return html`${heading(2, 'using-it', 'Using it')}
    <p>In a config: ${names}.</p>
    <p class="unsearched">
      In HTML, the <a href="../guide/app.html#in-a-page">drop-in script</a> loads it when its tag
      appears. With a bundler, <a href="../guide/start.html">install the packages</a> and import it:
    </p>
    <div class="unsearched">${code(`import '@nemo-web/components/${name}';`, 'js')}</div>`;
}

/** The sections of the guide that are named after the element, then those that use its tag. */
function furtherReading({ tag, title }: ElementInfo, guide: Section[]): Html | false {
  const isNamed = new RegExp(`^(${title}s?|<${tag}>)$`);
  const hasTag = new RegExp(`<${tag}[\\s>]`);
  const sections = new Set([
    ...guide.filter((section) => isNamed.test(section.heading)),
    ...guide.filter((section) => hasTag.test(section.text)),
  ]);
  const links = [...sections]
    .slice(0, MOST_READING)
    .map((section) => html`<li><a href="../${section.url}">${titleOf(section)}</a></li>`);
  return (
    links.length > 0 &&
    html`<p class="unsearched">In the guide:</p>
      <ul class="unsearched">
        ${links}
      </ul>`
  );
}

export async function componentPages(guide: Section[]): Promise<Page[]> {
  const catalogue = await writableCatalogue();
  const written = readElementExamples();
  const groups = GROUPS.map((group) => ({
    title: sentenceCase(group),
    members: elements.filter(({ name }) => (written.get(name)?.group ?? 'other') === group),
  })).filter(({ members }) => members.length > 0);

  const overview = { path: 'components/index.html', title: 'All components' };
  const sidebar: LinkGroup[] = [
    { title: 'Components', links: [overview] },
    ...groups.map(({ title, members }) => ({
      title,
      links: members.map(({ name, title }) => ({ path: `components/${name}.html`, title })),
    })),
  ];

  const description = `${elements.length} standard custom elements. Each works in a config, in plain HTML and in any framework.`;
  const lists = groups.map(({ title, members }) => {
    const items = members.map(({ name, title, summary }) => ({
      href: `${name}.html`,
      title,
      text: inline(firstSentence(summary)),
    }));
    return html`${heading(2, title.toLowerCase(), title)} ${cards(items)}`;
  });
  const index: Page = {
    ...overview,
    description,
    layout: 'article',
    sidebar,
    body: html`<h1>Components</h1>
      <p class="lead">${description}</p>
      ${lists}`,
  };

  const pages = elements.map(async (element): Promise<Page> => {
    const slugger = new Slugger();
    const examples = (written.get(element.name)?.examples ?? []).map((example) =>
      renderExample(example, `example-${slugger.slug(example.title)}`, catalogue),
    );
    return {
      path: `components/${element.name}.html`,
      title: element.title,
      description: plainText(element.summary),
      layout: 'article',
      entry: 'element',
      sidebar,
      body: html`<h1>${element.title} <code>${`<${element.tag}>`}</code></h1>
        <p class="lead">${inline(element.summary)}</p>
        ${heading(2, 'examples', 'Examples')} ${await Promise.all(examples)}
        ${usage(element, catalogue)} ${furtherReading(element, guide)}
        ${await apiTables(element, catalogue)}`,
    };
  });
  return [index, ...(await Promise.all(pages))];
}
