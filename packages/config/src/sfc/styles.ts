import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { literalOf, visitElements, type Attribute, type Element } from '../document/element.js';
import { commonProperties } from '../generated/basics.js';
import type { Place } from '../text/source-file.js';
import { kebabCase, own, snakeCase } from '../values.js';

interface Rule {
  selector: string;
  declarations: Map<string, Attribute>;
}

const ALIASES: Record<string, string> = {
  border_radius: 'rounded',
  background_color: 'background',
};
const PROPERTIES = [...Object.keys(commonProperties), 'scroll'].filter(
  (name) => name !== 'visible',
);

function parseDeclarations(
  text: string,
  placeOf: (index: number) => Place,
  reporter: Reporter,
): Map<string, Attribute> {
  const declarations = new Map<string, Attribute>();
  for (const match of text.matchAll(/[^;\s][^;]*/g)) {
    const [written = '', ...value] = match[0].split(':');
    const property = snakeCase(written.trim());
    const name = own(ALIASES, property) ?? property;
    const at = placeOf(match.index);
    if (PROPERTIES.includes(name)) {
      declarations.set(name, { text: value.join(':').trim(), at });
    } else {
      const hint = suggest(kebabCase(property), PROPERTIES.map(kebabCase));
      reporter.warn('unknown-style', `A style cannot set \`${written.trim()}\`.`, at, hint);
    }
  }
  return declarations;
}

function parseRules({ value, at }: Attribute, reporter: Reporter): Rule[] {
  const text = String(value).replace(/\/\*[^]*?(\*\/|$)/g, (comment) => ' '.repeat(comment.length));
  const placeOf = (index: number): Place => ({ origin: at.origin, offset: at.offset + index });
  const rules: Rule[] = [];
  for (const match of text.matchAll(/([^{}\s][^{}]*)(?:\{([^{}]*)\})?/g)) {
    const [, selectors = '', body] = match;
    const bodyStart = match.index + selectors.length + 1;
    const declarations = parseDeclarations(
      body ?? '',
      (index) => placeOf(bodyStart + index),
      reporter,
    );
    for (const selector of selectors.split(',').map((part) => part.trim())) {
      if (body !== undefined && /^#?[\w-]+$/.test(selector)) {
        rules.push({
          selector: selector[0] === '#' ? selector : snakeCase(selector),
          declarations,
        });
      } else {
        const message = `The rule for \`${selector.slice(0, 40)}\` is ignored.`;
        reporter.warn(
          'unknown-style',
          message,
          placeOf(match.index),
          'write `type { … }` or `#id { … }`',
        );
      }
    }
  }
  return rules;
}

/** Turns a component's `<style>` into attributes: id rules beat type rules, and the first rule wins. */
export function applyStyles(body: Element, style: Attribute, reporter: Reporter): void {
  const bySelector = new Map<string, Map<string, Attribute>>();
  for (const { selector, declarations } of parseRules(style, reporter)) {
    bySelector.set(selector, new Map([...declarations, ...(bySelector.get(selector) ?? [])]));
  }
  visitElements([body], (element) => {
    const byId = bySelector.get(`#${literalOf(element, 'id') ?? ''}`) ?? [];
    const byType = bySelector.get(element.name) ?? [];
    element.attributes = new Map([...byType, ...byId, ...element.attributes]);
  });
}
