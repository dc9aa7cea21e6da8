import createPurifier from 'dompurify';
import { cleanDeclarations, cleanSheet, isLocalValue } from './clean-css.js';

export interface Drawing {
  svg: SVGSVGElement;
  sheet: CSSStyleSheet;
}

export const MAX_MARKUP = 2_000_000;
/** A few `<use>` elements that repeat one another can stand for billions of shapes. */
const MAX_SHAPES = 100_000;

/** Attributes whose values are read as CSS, or are given to one that is. */
const CSS_ATTRIBUTES = /^(fill|stroke|filter|mask|clip-path|cursor|marker.*|from|to|by|values)$/;
const NOT_ANIMATED = /href|style|^on/i;

// An instance of our own, because a page's hooks and settings on the shared one would apply to us.
export const purifier = createPurifier(globalThis.window);

/**
 * Takes styles and event handlers out of markup before it is parsed, since a strict CSP would report
 * them. The styles come back through the CSSOM. The sanitiser runs afterwards, and has the last word.
 */
export function setStylesAside(markup: string): { markup: string; css: string } {
  let css = '';
  const bare = markup
    .replace(/<style\b[^<>]*(?<!\/)>([^]*?)(?:<\/style\s*>|$)/gi, (_, text: string) => {
      css += text.replace(/<!\[CDATA\[|\]\]>/g, '').replaceAll('&gt;', '>');
      return '';
    })
    .replace(/<[a-z][^<>]*>/gi, (tag) =>
      tag.replace(/(\s)style(\s*=)/gi, '$1data-style$2').replace(/(\s)on\w+(\s*=)/gi, '$1unused$2'),
    );
  return { markup: bare, css };
}

function cleanElement(element: SVGElement, imageUrl: (url: string) => string | undefined): void {
  for (const attribute of [...element.attributes]) {
    const { localName, value } = attribute;
    if (localName === 'href' && !value.startsWith('#')) {
      const url = element.localName === 'image' ? imageUrl(value) : undefined;
      if (url) attribute.value = url;
      else element.removeAttributeNode(attribute);
    } else if (
      (localName === 'href' && element.localName === 'image') ||
      (localName === 'attributeName' && NOT_ANIMATED.test(value)) ||
      (CSS_ATTRIBUTES.test(localName) && !isLocalValue(value))
    ) {
      element.removeAttributeNode(attribute);
    }
  }
  const style = element.getAttribute('data-style');
  if (style === null) return;
  element.removeAttribute('data-style');
  element.style.cssText = style;
  cleanDeclarations(element.style);
}

/** How many elements a drawing has once each `<use>` is replaced by what it repeats. */
function countShapes(svg: SVGSVGElement): number {
  const byId = new Map([...svg.querySelectorAll('[id]')].reverse().map((node) => [node.id, node]));
  const counts = new Map<Element, number>();
  const count = (element: Element): number => {
    if (counts.has(element)) return counts.get(element)!;
    // Meeting it again before it is counted means that it repeats itself.
    counts.set(element, Infinity);
    const id = element instanceof SVGUseElement ? decodeURIComponent(element.href.baseVal) : '';
    const repeated = byId.get(id.trim().slice(1));
    const parts = repeated ? [repeated, ...element.children] : [...element.children];
    const total = parts.reduce((sum, part) => sum + count(part), 1);
    counts.set(element, total);
    return total;
  };
  return count(svg);
}

/**
 * Makes SVG markup into nodes that run no script and fetch nothing but the images that `imageUrl`
 * allows. Throws, with a message for the reader, if there is no drawing or it is too large.
 */
export function sanitize(source: string, imageUrl: (url: string) => string | undefined): Drawing {
  if (source.length > MAX_MARKUP) throw new Error('It is larger than 2 MB.');
  const { markup, css } = setStylesAside(source);
  const fragment = purifier.sanitize(markup, {
    USE_PROFILES: { svg: true, svgFilters: true },
    ADD_TAGS: ['use', 'animate'],
    ADD_ATTR: ['from', 'to', 'calcMode', 'dominant-baseline', 'vector-effect'],
    FORBID_TAGS: ['a', 'style'],
    FORBID_ATTR: ['style', 'tabindex'],
    // The nodes go into a shadow root, where an id such as `body` can shadow nothing.
    SANITIZE_DOM: false,
    RETURN_DOM_FRAGMENT: true,
  });
  const svg = fragment?.querySelector('svg');
  if (!svg) throw new Error('It has no <svg> element.');
  for (const element of [svg, ...svg.querySelectorAll<SVGElement>('*')]) {
    cleanElement(element, imageUrl);
  }
  if (countShapes(svg) > MAX_SHAPES) throw new Error('It has too many shapes.');

  // With no view box it would be cut off instead of scaled.
  const [width, height] = ['width', 'height'].map((name) =>
    svg.getAttribute(name)?.replace('px', ''),
  );
  if (!svg.hasAttribute('viewBox') && Number(width) > 0 && Number(height) > 0) {
    svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  }
  return { svg, sheet: cleanSheet(css) };
}
