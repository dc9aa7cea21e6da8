import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import type { Section } from '../shared/section.js';
import type { Page } from './page.js';

type Node = DefaultTreeAdapterTypes.ChildNode;

/** Lists of links and repeated source, which would only crowd the results. */
const UNSEARCHED = /\b(cards|sources|unsearched)\b/;

function attribute(node: Node, name: string): string | undefined {
  return 'attrs' in node ? node.attrs.find((each) => each.name === name)?.value : undefined;
}

function textOf(node: Node): string {
  if (node.nodeName === '#text') return (node as DefaultTreeAdapterTypes.TextNode).value;
  if (!('childNodes' in node) || UNSEARCHED.test(attribute(node, 'class') ?? '')) return '';
  const gap = /^(a|code|em|strong)$/.test(node.nodeName) ? '' : ' ';
  return node.childNodes.map(textOf).join('') + gap;
}

/** A page's text, cut at each heading that can be linked to. */
export function sectionsOf({ path, title, body, layout, description }: Page): Section[] {
  const sections: Section[] = [{ url: path, page: title, heading: title, level: 1, text: '' }];
  if (layout === 'tool' || layout === 'home') return [{ ...sections[0]!, text: description }];

  for (const node of parseFragment(body.text).childNodes) {
    const level = Number(/^h(\d)$/.exec(node.nodeName)?.[1]);
    const id = attribute(node, 'id');
    if (level > 1 && id) {
      const heading = textOf(node).trim();
      sections.push({ url: `${path}#${id}`, page: title, heading, level, text: '' });
    } else if (level !== 1) {
      sections.at(-1)!.text += textOf(node);
    }
  }
  return sections.map((section) => ({
    ...section,
    text: section.text.replace(/\s+/g, ' ').trim(),
  }));
}
