import { compile } from '@nemo-web/config';
import Slugger from 'github-slugger';
import { Marked, type Tokens } from 'marked';
import { codeBlocksOf, type Doc } from '../content/docs.js';
import { toShareHash } from '../shared/share-link.js';
import { escapeHtml, html, Html } from './html.js';
import type { LinkGroup, Page } from './page.js';
import { cards, code, heading, icon, inline, plainText, table } from './parts.js';

const LANGUAGES: Record<string, string> = { sh: 'bash', tsx: 'ts', vue: 'html', nemo: 'xml' };

/** Where a link of the manual leads on the site. Other files of the repository are not on it. */
function siteUrl(href: string): string | undefined {
  if (/^(#|[a-z]+:|images\/)/.test(href)) return href;
  if (/^(\.\/)?[\w-]+\.md(#|$)/.test(href)) return href.replace('.md', '.html');
  const example = /^\.\.\/apps\/examples(?:\/([\w-]+))?/.exec(href);
  return example ? `../examples/${example[1] ?? 'index'}.html` : undefined;
}

/** Whether a block is a config that shows something with no file or server beside it. */
async function standsAlone({ text, lang }: Tokens.Code): Promise<boolean> {
  if (lang !== 'xml' && lang !== 'hcl') return false;
  const { spec, diagnostics } = await compile(text);
  if (!spec?.root || diagnostics.length > 0 || /\bdata\./.test(text)) return false;
  return [spec.sources, spec.sinks, spec.plugins, spec.scripts.paths].flat().length === 0;
}

async function renderDoc(doc: Doc): Promise<Html> {
  const playable = new Set<string>();
  for (const block of codeBlocksOf(doc)) if (await standsAlone(block)) playable.add(block.text);
  const slugger = new Slugger();
  let section = doc.title;

  const marked = new Marked({
    renderer: {
      heading({ depth, tokens, text }) {
        section = plainText(text);
        const content = new Html(this.parser.parseInline(tokens));
        const id = slugger.slug(section);
        return (depth === 1 ? html`<h1 id="${id}">${content}</h1>` : heading(depth, id, content))
          .text;
      },
      code({ text, lang = 'text' }) {
        const block = code(text, LANGUAGES[lang] ?? lang);
        if (!playable.has(text)) return block.text;
        const hash = toShareHash({ dialect: lang as 'xml' | 'hcl', config: text, script: '' });
        return html`${block}
          <p class="try unsearched">
            <a href="../playground.html${hash}">${icon('play')} Open in the playground</a>
          </p>`.text;
      },
      table({ header, rows }) {
        const cell = ({ tokens }: Tokens.TableCell): Html =>
          new Html(this.parser.parseInline(tokens));
        return table(
          section,
          header.map(cell),
          rows.map((row) => row.map(cell)),
        ).text;
      },
      link({ href, tokens }) {
        const content = this.parser.parseInline(tokens);
        const url = siteUrl(href);
        return url ? `<a href="${escapeHtml(url)}">${content}</a>` : content;
      },
    },
  });
  return new Html(marked.parser(doc.tokens));
}

export async function guidePages(docs: Doc[]): Promise<Page[]> {
  const links = docs.map(({ name, title }) => ({ path: `guide/${name}.html`, title }));
  const overview = { path: 'guide/index.html', title: 'Overview' };
  const sidebar: LinkGroup[] = [{ title: 'Guide', links: [overview, ...links] }];
  const description = 'From a first app to live data, scripts, themes and deployment.';
  const index: Page = {
    ...overview,
    title: 'Guide',
    description,
    layout: 'article',
    sidebar,
    body: html`<h1>Guide</h1>
      <p class="lead">${description}</p>
      ${cards(docs.map(({ name, title, about }) => ({ href: `${name}.html`, title, text: inline(about) })))}`,
  };
  const pages = docs.map(async (doc, position): Promise<Page> => ({
    ...links[position]!,
    description: plainText(doc.about || doc.title),
    layout: 'article',
    sidebar,
    body: await renderDoc(doc),
  }));
  return [index, ...(await Promise.all(pages))];
}
