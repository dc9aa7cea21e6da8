/* The JSON Schema of a dashboard as it is written in YAML. */
import { BUILTINS } from '../dashboard/spec.js';
import type { JsonObject } from '../spec.js';
import { FORMATS as DATA_FORMATS, KINDS, METHODS } from '../yaml/connections.js';
import { FORMATS as VALUE_FORMATS, TYPES } from '../yaml/views.js';
import { ANYTHING, listOf, mapOf, record, ref } from './json-parts.js';

/** YAML reads bare text as a number or a boolean where it can, and a blank as null. */
const text: JsonObject = { type: ['string', 'number', 'boolean', 'null'] };
const flag: JsonObject = { type: ['boolean', 'null'] };
const count: JsonObject = { type: ['integer', 'null'], minimum: 0 };
const duration: JsonObject = { type: ['string', 'number', 'null'] };

const optional = (schema: JsonObject): JsonObject => ({ ...schema, type: [schema.type!, 'null'] });
const list = (items: JsonObject): JsonObject => optional(listOf(items));
const map = (values: JsonObject): JsonObject => optional(mapOf(values));
const texts = (names: string): JsonObject =>
  Object.fromEntries(names.split(' ').map((name) => [name, text]));
const flags = (names: string): JsonObject =>
  Object.fromEntries(names.split(' ').map((name) => [name, flag]));
const choice = (values: readonly string[]): JsonObject => ({ enum: [...values] });

/** A key that starts with `x-`, `_` or a dot is a place for anchors. */
const section = (properties: JsonObject, required?: string[]): JsonObject => ({
  ...record(properties, required),
  patternProperties: { '^(x-|[_.])': ANYTHING },
});

const command = { ...texts('command working_dir'), args: list(text), shell: flag, env: map(text) };
const request = {
  url: text,
  method: choice([...METHODS, ...METHODS.map((method) => method.toLowerCase())]),
  headers: map(text),
  params: map(text),
  body: ANYTHING,
  timeout: duration,
};
const sourceType = { type: 'string', examples: KINDS };
const ownSource = section({
  ...command,
  ...request,
  ...texts('id items script websocket file'),
  ...flags('optional merge follow'),
  type: sourceType,
  adapter: sourceType,
  format: choice(DATA_FORMATS),
  sources: list(ref('dashboardData')),
  cache: duration,
  refresh_interval: duration,
  buffer_size: count,
  buffer_time: duration,
});
const rules = list(
  section({ ...texts('condition color bg'), ...flags('bold dim'), default: ANYTHING }),
);
const field = section(
  {
    ...texts('path display transform'),
    width: count,
    align: choice(['left', 'center', 'right']),
    format: choice(VALUE_FORMATS),
    style: rules,
  },
  ['path'],
);
const fields = {
  anyOf: [list(ref('dashboardField')), mapOf({ anyOf: [text, ref('dashboardField')] })],
};
const route = section({ ...texts('page condition default'), context: map(ANYTHING) });
const action = section(
  {
    ...command,
    ...texts('key name description condition confirm script page success_message error_message'),
    http: section(request, ['url']),
    builtin: choice(BUILTINS),
    timeout: duration,
    context: map(ANYTHING),
    notification: section(texts('on_success on_failure')),
    refresh: flag,
  },
  ['name'],
);

export const dashboardDefinitions: JsonObject = {
  dashboard: section(
    {
      version: choice(['v1']),
      app: section(
        { ...texts('name description theme'), refresh_interval: duration, history_size: count },
        ['name'],
      ),
      globals: map(ANYTHING),
      keybindings: optional(section({ global: map(text), custom: map(text) })),
      start: text,
      pages: mapOf(ref('dashboardPage')),
      adapters: list(text),
    },
    ['version', 'app', 'start'],
  ),
  dashboardPage: section(
    {
      ...texts('title description color'),
      data: ref('dashboardData'),
      view: ref('dashboardView'),
      next: { anyOf: [route, list(route)] },
      actions: list(action),
    },
    ['title', 'data', 'view'],
  ),
  dashboardData: {
    // A type of source that an adapter supplies has options of its own.
    if: { type: 'object', properties: { type: choice(KINDS), adapter: choice(KINDS) } },
    then: ownSource,
    else: { type: 'object' },
  },
  dashboardView: section({
    ...texts('group_by syntax'),
    ...flags('selectable multi_select line_numbers wrap follow show_timestamps show_line_numbers'),
    type: choice(TYPES),
    layout: choice(TYPES),
    columns: list(ref('dashboardField')),
    sort: section({ column: text, order: choice(['asc', 'desc']) }, ['column']),
    row_style: rules,
    fields,
    sections: list(section({ title: text, fields }, ['fields'])),
    filters: list(section(texts('name key pattern'), ['name', 'pattern'])),
    panes: list(ref('dashboardView')),
    direction: choice(['horizontal', 'vertical']),
    sizes: list(count),
  }),
  dashboardField: field,
};
