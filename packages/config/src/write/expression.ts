import { SPLAT_ITEM, type Expression, type ForExpression } from '../expression/ast.js';
import type { Json } from '../spec.js';

const NAME = /^[A-Za-z_][\w-]*$/;
const KEYWORDS = /^(true|false|null|for|not|and|or|if|in)$/;
const ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '"': '\\"',
  '\\': '\\\\',
};

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function escapeText(text: string): string {
  return text
    .replace(
      /["\\\p{Cc}\p{Cs}\uFEFF]/gu,
      (character) => ESCAPES[character] ?? unicodeEscape(character),
    )
    .replace(/(?<![$%])[$%]+\{/g, (run) =>
      run.length === 2 ? run[0] + run : `${[...run.slice(0, -1)].map(unicodeEscape).join('')}{`,
    );
}

function printKey(key: string): string {
  return NAME.test(key) && !KEYWORDS.test(key) ? key : printValue(key);
}

/** A value in HCL's syntax, which `${}` in XML reads too. */
export function printValue(value: Json): string {
  if (typeof value === 'string') return `"${escapeText(value)}"`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${printKey(key)} = ${printValue(item)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function printTemplate(items: Expression[]): string {
  const parts = items.map((item) =>
    // A `$` just before `${` would read as an escape.
    item.kind === 'literal'
      ? escapeText(String(item.value)).replace(/\$$/, unicodeEscape)
      : `\${${printExpression(item)}}`,
  );
  // A lone `${}` would keep its type, where this one is text.
  return `"${parts.length === 1 ? '${""}' : ''}${parts.join('')}"`;
}

function printFor({
  index,
  item,
  collection,
  result,
  resultKey,
  group,
  filter,
}: ForExpression): string {
  const header = `for ${index ? `${index}, ` : ''}${item} in ${printOperand(collection)} :`;
  const tail = filter ? ` if ${printExpression(filter)}` : '';
  if (!resultKey) return `[${header} ${printExpression(result)}${tail}]`;
  return `{ ${header} ${printExpression(resultKey)} => ${printExpression(result)}${group ? ' ...' : ''}${tail} }`;
}

function printOperand(expression: Expression): string {
  const text = printExpression(expression);
  return ['binary', 'conditional', 'unary', 'splat'].includes(expression.kind) ? `(${text})` : text;
}

/** Text that parses back to the same expression. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return printValue(expression.value);
    case 'name':
      return expression.name === SPLAT_ITEM ? '' : expression.name;
    case 'index': {
      const { target, key } = expression;
      const isName =
        key.kind === 'literal' && typeof key.value === 'string' && NAME.test(key.value);
      return (
        printOperand(target) + (isName ? `.${String(key.value)}` : `[${printExpression(key)}]`)
      );
    }
    case 'splat':
      return `${printOperand(expression.target)}[*]${printExpression(expression.each)}`;
    case 'call':
      return `${expression.name}(${expression.items.map(printExpression).join(', ')}${expression.spread ? '...' : ''})`;
    case 'unary':
      return expression.operator + printOperand(expression.operand);
    case 'binary':
      return `${printOperand(expression.left)} ${expression.operator} ${printOperand(expression.right)}`;
    case 'conditional':
      return `${printOperand(expression.test)} ? ${printOperand(expression.yes)} : ${printOperand(expression.no)}`;
    case 'list':
      return `[${expression.items.map(printExpression).join(', ')}]`;
    case 'object': {
      const parts = expression.items.map((item, index) =>
        index % 2 ? ` = ${printExpression(item)}, ` : `(${printExpression(item)})`,
      );
      return `{ ${parts.join('')}}`;
    }
    case 'template':
      return printTemplate(expression.items);
    case 'for':
      return printFor(expression);
  }
}
