// Writes a compiled example as the plain HTML that makes the same elements.
import {
  ANONYMOUS_PREFIX,
  nodesOf,
  snakeCase,
  type AppSpec,
  type Catalogue,
  type Json,
  type NodeSpec,
} from '@nemo-web/config';
import { elements, type Member } from './manifest.js';

const LINE_WIDTH = 88;
const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** The field of an element that a config's property sets. */
export function fieldOf(tag: string, property: string): Member | undefined {
  const { members } = elements.find((element) => element.tag === tag)!;
  return members.find(({ kind, name }) => kind === 'field' && snakeCase(name) === property);
}

/** In an attribute, lines would take the indent of the markup around them. Only markup can bear that. */
export function goesInBody(text: unknown): boolean {
  return String(text).includes('\n') && !String(text).startsWith('<');
}

function jsonText(value: Json): string {
  const oneLine = JSON.stringify(value);
  if (!Array.isArray(value) || oneLine.length < LINE_WIDTH) return oneLine;
  return `[\n${indented(value.map((item) => JSON.stringify(item)).join(',\n'))}\n]`;
}

function attributeText(name: string, value: Json): string {
  if (value === true) return name;
  const text = (typeof value === 'object' ? jsonText(value) : String(value)).replaceAll(
    '&',
    '&amp;',
  );
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

function elementText(node: NodeSpec, catalogue: Catalogue): string {
  const { tag, presets, text: textProperty } = catalogue[node.type]!;
  const attributes: string[] = [];
  let body = (node.children ?? []).map((child) => elementText(child, catalogue)).join('\n');
  let text = '';
  if (!node.id.startsWith(ANONYMOUS_PREFIX)) attributes.push(attributeText('id', node.id));
  if (node.slot) attributes.push(attributeText('slot', node.slot));

  for (const [property, value] of Object.entries({ ...presets, ...node.props })) {
    const field = fieldOf(tag, property);
    if (!field?.attribute) throw new Error(`<${tag}> has no attribute for "${property}".`);
    if (value === false && field.default !== 'true') continue;
    if (property === textProperty && goesInBody(value)) text = String(value);
    else attributes.push(attributeText(field.attribute, value));
  }
  body ||= text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

  const oneLine = `<${[tag, ...attributes].join(' ')}>`;
  const start =
    oneLine.length < LINE_WIDTH ? oneLine : `<${tag}\n${indented(attributes.join('\n'))}\n>`;
  return body ? `${start}\n${indented(body)}\n</${tag}>` : `${start}</${tag}>`;
}

/** An example's handler may do one thing, which is to set a property: that much can be translated. */
function listenerText(spec: AppSpec, id: string, event: string, handler: string): string {
  const script = spec.scripts.inline.map(({ text }) => text).join('\n');
  const call = String.raw`fn ${handler}\(\) \{ set_component_property\("(\w+)", "(\w+)", (.+)\); \}`;
  const [, target, property, value] = new RegExp(call).exec(script) ?? [];
  if (!target) throw new Error(`The handler "${handler}" cannot be written as JavaScript.`);
  return [
    `document.getElementById('${id}').addEventListener('${event}', () => {`,
    `  document.getElementById('${target}').${property} = ${value};`,
    '});',
  ].join('\n');
}

export function toHtml(spec: AppSpec, catalogue: Catalogue): string {
  const children = spec.root?.children ?? [];
  const markup = children.map((node) => elementText(node, catalogue)).join('\n');
  const listeners = nodesOf(spec).flatMap(({ id, handlers = {} }) =>
    Object.entries(handlers).map(([event, handler]) => listenerText(spec, id, event, handler)),
  );
  const script = `<script type="module">\n${indented(listeners.join('\n'))}\n</script>`;
  return [
    // A config's layout is a stack.
    children.length > 1 ? `<nemo-stack spacing="16">\n${indented(markup)}\n</nemo-stack>` : markup,
    ...(listeners.length > 0 ? [script] : []),
  ].join('\n\n');
}
