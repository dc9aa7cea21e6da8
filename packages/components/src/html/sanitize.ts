import type { UrlKind } from '../internal/url-gate.js';
import { cleanDeclarations } from '../svg/clean-css.js';
import { MAX_MARKUP, purifier, setStylesAside } from '../svg/sanitize.js';

export type AskUrl = (url: string, kind: UrlKind) => string | undefined;

/** Text, lists, tables, links and images: nothing that runs, embeds, submits or floats. */
const TAGS = `a abbr address article aside b bdi bdo blockquote br caption cite code col colgroup dd
  del details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li
  mark meter ol p pre progress q rp rt ruby s samp section small span strong sub summary sup table
  tbody td tfoot th thead time tr u ul var wbr`.split(/\s+/);

const ATTRIBUTES = `align alt class colspan data-style datetime dir height href id lang max min open
  reversed role rowspan scope span src start title value width`.split(/\s+/);

/** What markup may style: its boxes and text, and nothing that takes it out of the flow. */
const PROPERTIES =
  /^(color|background-color|font|text|line-height|letter|word|white-space|vertical-align|margin|padding|border|(min-|max-)?(width|height)|display|flex|grid|(row-|column-)?gap|align|justify|overflow|opacity|list-style-type)(-|$)/;

function replaceUrl(element: Element, name: string, kind: UrlKind | undefined, ask: AskUrl): void {
  const written = element.getAttribute(name);
  const url = written && kind && ask(written, kind);
  if (url) element.setAttribute(name, url);
  else element.removeAttribute(name);
}

function cleanElement(element: HTMLElement, ask: AskUrl): void {
  const { localName } = element;
  replaceUrl(element, 'href', localName === 'a' ? 'link' : undefined, ask);
  replaceUrl(element, 'src', localName === 'img' ? 'image' : undefined, ask);
  if (localName === 'a') element.setAttribute('rel', 'noopener noreferrer');
  if (localName === 'img') element.setAttribute('referrerpolicy', 'no-referrer');

  const style = element.getAttribute('data-style');
  if (style === null) return;
  element.removeAttribute('data-style');
  element.style.cssText = style;
  cleanDeclarations(element.style, PROPERTIES);
}

/** Makes markup into nodes that run no script, and load or link to only what `ask` allows. */
export function sanitize(source: string, ask: AskUrl): DocumentFragment {
  const fragment =
    purifier.sanitize(setStylesAside(source.slice(0, MAX_MARKUP)).markup, {
      ALLOWED_TAGS: TAGS,
      ALLOWED_ATTR: ATTRIBUTES,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const element of fragment.querySelectorAll<HTMLElement>('*')) cleanElement(element, ask);
  return fragment;
}
