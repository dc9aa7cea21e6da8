import { CONNECTIONS, LIVE_OPTIONS } from '../catalogue/connections.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Element } from '../document/element.js';
import { expressionOf, takeText, type Evaluated, type Field } from '../expand/draft.js';
import type { Evaluator } from '../expand/evaluator.js';
import { literal, type Expression } from '../expression/ast.js';
import type { ConnectionSpec, Json } from '../spec.js';
import { positionOf } from '../text/source-file.js';
import { own } from '../values.js';
import { readFields } from './fields.js';

type Kind = keyof typeof CONNECTIONS;

/** Several fields as one list, or as one object if they have keys. */
function combine(entries: [key: string | undefined, field: Field][]): Field {
  const { at } = entries[0]![1];
  const hasKeys = entries[0]![0] !== undefined;
  if (entries.some(([, field]) => field.live)) {
    const items = entries.flatMap(([key, field]): Expression[] =>
      hasKeys ? [literal(key!), expressionOf(field)] : [expressionOf(field)],
    );
    return { live: { kind: hasKeys ? 'object' : 'list', items }, at };
  }
  const pairs = entries.map(([key, { value }]): [string, Json] => [key!, value ?? null]);
  return { value: hasKeys ? Object.fromEntries(pairs) : pairs.map(([, value]) => value), at };
}

/** Options written as children: `<topics value>`, `<header name value>`, or a block of keys. */
function addChildOptions(connection: Evaluated, children: Element[], evaluator: Evaluator): void {
  const options = new Map<string, [string | undefined, Field][]>();
  for (const child of children) {
    const { name, fields, text } = evaluator.element(child);
    const option = name === 'header' || name === 'arg' ? `${name}s` : name;
    const value = fields.get('value') ?? text;
    const entries = options.get(option) ?? [];
    if (value) entries.push([takeText(fields, 'name'), value]);
    else
      for (const [key, field] of fields)
        entries.push([option === 'headers' ? key.replaceAll('_', '-') : key, field]);
    if (entries.length > 0) options.set(option, entries);
  }
  for (const [option, entries] of options) connection.fields.set(option, combine(entries));
}

function readConnection(
  element: Element,
  evaluator: Evaluator,
  hasPlugins: boolean,
  reporter: Reporter,
): ConnectionSpec | undefined {
  const kind = element.name as Kind;
  const connection = evaluator.element(element);
  const { at } = connection;
  addChildOptions(connection, element.children, evaluator);
  const name = takeText(connection.fields, 'name');
  const type = takeText(connection.fields, 'type')?.toLowerCase();
  if (!name || !type) {
    reporter.error('missing-attribute', `A ${kind} needs a \`${name ? 'type' : 'name'}\`.`, at);
    return undefined;
  }

  // The options of one with a `scope` are a dashboard's templates, which its dialect has checked.
  const isTemplated = connection.fields.has('scope');
  const schema = isTemplated ? undefined : own(CONNECTIONS[kind], type);
  if (!schema && !hasPlugins && !isTemplated) {
    const message = `There is no type of ${kind} \`${type}\`, so \`${name}\` is left out.`;
    reporter.warn(
      'unknown-type',
      message,
      element.attributes.get('type')?.at ?? at,
      suggest(type, Object.keys(CONNECTIONS[kind])),
    );
    return undefined;
  }
  const { values, live } = readFields({ ...connection, name: `${type} ${kind}` }, schema, reporter);
  for (const [option, field] of live) {
    if (!schema || LIVE_OPTIONS.includes(option)) continue;
    const message = `\`${option}\` cannot depend on live data, so \`${name}\` is left out.`;
    connection.error ??= reporter.error(
      'live-data',
      message,
      field.at,
      `these can: ${LIVE_OPTIONS.join(', ')}`,
    );
  }
  if (connection.error) return undefined;
  const missing = schema?.required?.find((option) => !(option in values) && !live.has(option));
  if (missing) {
    reporter.warn(
      'missing-property',
      `The ${kind} \`${name}\` needs \`${missing}\`, so it is left out.`,
      at,
    );
    return undefined;
  }

  const spec: ConnectionSpec = { name, type, options: values, at: positionOf(at) };
  if (live.size > 0)
    spec.computed = Object.fromEntries([...live].map(([option, field]) => [option, field.live]));
  return spec;
}

/** The sources or the sinks. Of two with one name the later stands, as includes rely on. */
export function readConnections(
  kind: Kind,
  elements: Element[],
  evaluator: Evaluator,
  hasPlugins: boolean,
  reporter: Reporter,
): ConnectionSpec[] {
  const byName = new Map<string, ConnectionSpec>();
  for (const element of elements.filter(({ name }) => name === kind)) {
    const spec = readConnection(element, evaluator, hasPlugins, reporter);
    if (!spec) continue;
    const earlier = byName.get(spec.name);
    if (earlier && earlier.at?.file === spec.at?.file) {
      reporter.warn(
        'duplicate-name',
        `The ${kind} \`${spec.name}\` is declared twice. This one is used.`,
        element.at,
      );
    }
    byName.set(spec.name, spec);
  }
  return [...byName.values()];
}
