import { propertyName, type PropertyType, type Schema } from '../catalogue/catalogue.js';
import { CONNECTIONS } from '../catalogue/connections.js';
import { readUntyped, readValue } from '../check/read-value.js';
import { literalOf, type Attribute, type Element } from '../document/element.js';
import type { Expression } from '../expression/ast.js';
import { catalogue } from '../generated/catalogue.js';
import type { AppSpec, Json } from '../spec.js';
import { isEqual, kebabCase, own, toText } from '../values.js';
import { specToElements } from './elements.js';
import { printExpression, printValue } from './expression.js';

const LINE_WIDTH = 100;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;', "'": '&apos;' };

function schemaOf(element: Element): Schema | undefined {
  const connections = own<Record<string, Schema>>(CONNECTIONS, element.name);
  if (connections) return own(connections, literalOf(element, 'type') ?? '');
  return own(catalogue, element.name === 'layout' ? literalOf(element, 'type')! : element.name);
}

/** Plain text where it reads back as the same value, and `${}` where it would not. */
function valueText(value: Json, type: PropertyType | undefined): string {
  const text = toText(value);
  const readings = type
    ? [readValue(type, text)]
    : [readUntyped(text), readValue('json', text) ?? text];
  const isPlain =
    !/\$\{|[^\P{Cc}\n\t]|[\p{Cs}\uFEFF]/u.test(text) &&
    readings.every((reading) => isEqual(reading, value));
  return isPlain ? text : `\${${printValue(value)}}`;
}

function expressionText(expression: Expression): string {
  const parts =
    expression.kind === 'template' && expression.items.length > 1 ? expression.items : [expression];
  const isPlain = (part: Expression): boolean =>
    part.kind === 'literal' && !/\$\{|[[{]|\p{Cc}/u.test(String(part.value));
  return parts
    .map((part) =>
      part.kind === 'literal' && isPlain(part)
        ? String(part.value)
        : `\${${printExpression(part)}}`,
    )
    .join('');
}

function quote(text: string): string {
  const mark = text.includes('"') && !text.includes("'") ? "'" : '"';
  const escaped = text.replace(
    new RegExp(`[&<\\n\\t${mark}]`, 'g'),
    (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`,
  );
  return `${mark}${escaped}${mark}`;
}

function attributeText(element: Element, name: string, { value, expression }: Attribute): string {
  if (expression) return `${kebabCase(name)}=${quote(expressionText(expression))}`;
  if (name.startsWith('n_')) return `n:${name.slice(2)}=${quote(toText(value))}`;
  const schema = schemaOf(element);
  const property = propertyName(schema, name);
  const isVariable = element.name === 'variable' && name === 'default';
  const isName = /^(id|name|slot|template|on_.*|bind_.*)$/.test(name) && typeof value === 'string';
  const type = property
    ? schema!.properties[property]
    : isVariable
      ? 'json'
      : isName
        ? 'text'
        : undefined;
  return `${kebabCase(name)}=${quote(valueText(value ?? null, type))}`;
}

function elementLines(element: Element, indent: string): string[] {
  const tag = kebabCase(element.name);
  const script = toText(element.text?.value);
  const fitsBody = script.trim() !== '' && !script.includes('\r');
  if (script && !fitsBody) element.attributes.set('content', element.text!);

  const attributes = [...element.attributes].map(([name, attribute]) =>
    attributeText(element, name, attribute),
  );
  const oneLine = [`${indent}<${tag}`, ...attributes].join(' ');
  const start =
    oneLine.length < LINE_WIDTH
      ? oneLine
      : [`${indent}<${tag}`, ...attributes].join(`\n${indent}    `);
  if (fitsBody)
    return [`${start}>${script.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${tag}>`];
  if (element.children.length === 0) return [`${start} />`];
  const children = element.children.flatMap((child) => elementLines(child, `${indent}  `));
  return [`${start}>`, ...children, `${indent}</${tag}>`];
}

/** Writes an app as Nemo XML that compiles back to the same spec. */
export function toXml(spec: AppSpec): string {
  const lines = specToElements(spec).flatMap((element) => elementLines(element, '  '));
  // Other XML tools refuse a prefix that is not declared.
  const hasDirectives = lines.some((line) => /\sn:\w+=/.test(line));
  return [hasDirectives ? '<nemo xmlns:n="urn:nemo">' : '<nemo>', ...lines, '</nemo>', ''].join(
    '\n',
  );
}
