import { literalOf, type Element } from '../document/element.js';
import { LABEL_ATTRIBUTES } from '../hcl/read-hcl.js';
import type { AppSpec, Json } from '../spec.js';
import { own } from '../values.js';
import { specToElements } from './elements.js';
import { printExpression, printValue } from './expression.js';

/** The elements whose children are components. */
const HOLDS_COMPONENTS = ['layout', 'header_bar', 'footer_bar'];
const NOT_COMPONENTS = ['binding', 'vars'];

/** Lines of a script read better as a heredoc. */
function printText(text: string): string {
  const fitsHeredoc = text.endsWith('\n') && !/^[ \t]*EOT[ \t]*$|[$%]\{|[^\P{Cc}\n\t]/mu.test(text);
  return fitsHeredoc ? `<<EOT\n${text}EOT` : printValue(text);
}

const LONGEST_LIST = 80;

/** A long list, such as a table's rows, gets a line for each item. */
function printAttribute(value: Json, indent: string): string {
  const oneLine = printValue(value);
  if (!Array.isArray(value) || oneLine.length <= LONGEST_LIST) return oneLine;
  const items = value.map((item) => `${indent}    ${printValue(item)},\n`);
  return `[\n${items.join('')}${indent}  ]`;
}

function blockLines(element: Element, indent: string, isComponent: boolean): string[] {
  const labelName = isComponent ? 'id' : own(LABEL_ATTRIBUTES, element.name);
  const label = labelName && literalOf(element, labelName);
  const pairs: [string, string][] = isComponent ? [['type', printValue(element.name)]] : [];
  for (const [name, { value, expression }] of element.attributes) {
    if (name !== labelName)
      pairs.push([
        name,
        expression ? printExpression(expression) : printAttribute(value ?? null, indent),
      ]);
  }
  if (element.text) pairs.push(['content', printText(String(element.text.value))]);

  const width = pairs.reduce((widest, [name]) => Math.max(widest, name.length), 0);
  const body = pairs.map(([name, text]) => `${indent}  ${name.padEnd(width)} = ${text}`);
  const holdsComponents = isComponent || HOLDS_COMPONENTS.includes(element.name);
  for (const child of element.children) {
    if (body.length > 0) body.push('');
    body.push(
      blockLines(
        child,
        `${indent}  `,
        holdsComponents && !NOT_COMPONENTS.includes(child.name),
      ).join('\n'),
    );
  }

  const head = `${indent}${isComponent ? 'component' : element.name}${label ? ` ${printValue(label)}` : ''} {`;
  return body.length > 0 ? [head, ...body, `${indent}}`] : [`${head}}`];
}

/** Writes an app as Nemo HCL that compiles back to the same spec. */
export function toHcl(spec: AppSpec): string {
  return specToElements(spec)
    .map((element) => `${blockLines(element, '', false).join('\n')}\n`)
    .join('\n');
}
