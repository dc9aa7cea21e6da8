import { readValue } from '../check/read-value.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { childrenNamed, literalOf, visitElements, type Element } from '../document/element.js';
import type { Template } from '../expand/templates.js';
import { DECLARED_TYPES } from '../expand/variables.js';
import { literal, type Expression } from '../expression/ast.js';
import type { Place } from '../text/source-file.js';
import { own, snakeCase } from '../values.js';
import { applyStyles } from './styles.js';

export interface ComponentFile {
  tag: string;
  template: Template;
  /** The file's `<script>`, named so that only this component's handlers reach it. */
  script?: Element;
}

function readProps(elements: Element[]): Map<string, Expression> {
  const props = new Map<string, Expression>();
  for (const prop of elements
    .filter(({ name }) => name === 'props')
    .flatMap((list) => childrenNamed(list, 'prop'))) {
    const type = own(DECLARED_TYPES, literalOf(prop, 'type') ?? '') ?? 'text';
    const fallback = literalOf(prop, 'default') ?? '';
    props.set(
      snakeCase(literalOf(prop, 'name') ?? ''),
      literal(readValue(type, fallback) ?? fallback),
    );
  }
  return props;
}

/** Points the body's bare handler names at the component's own script. */
function scopeHandlers(body: Element, script: string): void {
  visitElements([body], ({ attributes }) => {
    for (const [name, attribute] of attributes) {
      const { text } = attribute;
      // `${}` is a handler that the instance passed in, which lives in the app's scripts.
      if (!name.startsWith('on_') || !text || /::|\$\{/.test(text)) continue;
      attributes.set(name, { value: `${script}::${text.trim()}`, at: attribute.at });
    }
  });
}

function mentions(body: Element, placeholder: string): boolean {
  let found = false;
  visitElements([body], ({ attributes, text }) => {
    found ||= [text, ...attributes.values()].some((attribute) =>
      attribute?.text?.includes(placeholder),
    );
  });
  return found;
}

/** Reads the blocks of a `.nemo` component. `names` are its `as`, its file's stem and its package's `as`. */
export function readComponentFile(
  elements: Element[],
  names: { alias?: string; stem: string; prefix?: string },
  importedAt: Place,
  reporter: Reporter,
): ComponentFile | undefined {
  const block = (name: string): Element | undefined =>
    elements.find((element) => element.name === name);
  const template = block('template');
  const [body, second] = template?.children ?? [];
  if (!template || !body || second) {
    const message = `The component \`${names.stem}\` needs a \`<template>\` with exactly one root element.`;
    reporter.error('invalid-component', message, second?.at ?? template?.at ?? importedAt);
    return undefined;
  }

  const name = names.alias ?? literalOf(template, 'name') ?? names.stem;
  const tag = snakeCase(names.prefix ? `${names.prefix}_${name}` : name);
  const style = block('style')?.text;
  if (style) applyStyles(body, style, reporter);
  const script = block('script');
  if (script?.text) {
    script.attributes = new Map([['name', { value: `sfc:${tag}`, at: script.at }]]);
    scopeHandlers(body, `sfc:${tag}`);
  }
  // A panel here draws its `title`, which would repeat the one that the body draws.
  const consumed = mentions(body, '${title}') ? ['title'] : [];
  return {
    tag,
    template: { body, props: readProps(elements), consumed },
    script: script?.text && script,
  };
}
