import { SETTING_TYPES } from '@nemo-web/settings/internal';
import type { Catalogue, PropertyType, Schema } from '../catalogue/catalogue.js';
import { CONNECTIONS } from '../catalogue/connections.js';
import { commonProperties } from '../generated/basics.js';
import { SPEC_VERSION, type JsonObject } from '../spec.js';
import { snakeCase } from '../values.js';
import { dashboardDefinitions } from './json-dashboard.js';
import { ANYTHING, listOf, mapOf, record, ref, TEXT, whenType } from './json-parts.js';
import type { SchemaOptions } from './options.js';

const OBJECT: JsonObject = { type: 'object' };
const VALUES: Record<PropertyType & string, JsonObject> = {
  text: TEXT,
  color: TEXT,
  number: { type: 'number' },
  duration: { type: 'number', minimum: 0 },
  length: { type: ['number', 'string'] },
  boolean: { type: 'boolean' },
  list: { type: 'array' },
  json: ANYTHING,
  any: ANYTHING,
};

function valueOf(type: PropertyType, description?: string): JsonObject {
  const value = typeof type === 'string' ? VALUES[type] : { enum: [...type] };
  return { ...value, ...(description && { description }) };
}

function valuesOf(
  { properties }: Schema,
  write = (_name: string, type: PropertyType): JsonObject => valueOf(type),
): JsonObject {
  const members = Object.entries(properties).map(([name, type]) => [name, write(name, type)]);
  return record(Object.fromEntries(members));
}

/** One definition for each, since a validator may overflow its stack on all of them in one. */
function componentDefinitions(catalogue: Catalogue, { describe }: SchemaOptions): JsonObject {
  const definitions: JsonObject = {};
  for (const [type, entry] of Object.entries(catalogue)) {
    const props = valuesOf(entry, (name, valueType) => {
      const value = valueOf(valueType, describe?.(entry.tag, name));
      if (String(commonProperties[name]) !== String(valueType)) return value;
      definitions[`common.${name}`] ??= value;
      return ref(`common.${name}`);
    });
    const events = Object.keys({ click: '', ...entry.events });
    const handlers = record(Object.fromEntries(events.map((event) => [event, TEXT])));
    definitions[`component.${type}`] = { properties: { props, handlers } };
  }
  return definitions;
}

function connection(kind: keyof typeof CONNECTIONS): JsonObject {
  const byType = Object.entries(CONNECTIONS[kind]).map(([type, schema]) => {
    // Options with a `scope` are a dashboard's templates.
    const options = { if: { type: 'object', required: ['scope'] }, else: valuesOf(schema) };
    return whenType(type, { properties: { options } });
  });
  const type = { ...TEXT, examples: Object.keys(CONNECTIONS[kind]) };
  const members = { name: TEXT, type, options: OBJECT, computed: mapOf(OBJECT), at: OBJECT };
  return { ...record(members, ['name', 'type']), allOf: byType };
}

function node(catalogue: Catalogue, { components = [] }: SchemaOptions): JsonObject {
  const byType = Object.keys(catalogue).map((type) => whenType(type, ref(`component.${type}`)));
  const binding = record(
    {
      target: TEXT,
      source: TEXT,
      expression: OBJECT,
      transform: TEXT,
      mode: { enum: ['two_way', 'one_time'] },
      at: OBJECT,
    },
    ['target'],
  );
  const types = new Set([...Object.keys(catalogue), 'dashboard', ...components.map(snakeCase)]);
  const members = {
    type: { enum: [...types] },
    id: TEXT,
    props: OBJECT,
    bindings: listOf(binding),
    handlers: mapOf(TEXT),
    publish: TEXT,
    children: listOf(ref('node')),
    slot: TEXT,
    repeat: record({ item: TEXT, index: TEXT, list: OBJECT, key: OBJECT }, ['item', 'list']),
    template: record({ name: TEXT, vars: OBJECT }, ['name']),
    error: OBJECT,
    at: OBJECT,
  };
  return { ...record(members, ['type']), allOf: byType };
}

const SETTING = {
  type: 'object',
  properties: { name: TEXT, type: { enum: [...SETTING_TYPES] } },
  required: ['name', 'type'],
};

const APP = record(
  {
    $schema: TEXT,
    version: { const: SPEC_VERSION },
    app: OBJECT,
    window: OBJECT,
    theme: {
      type: 'object',
      properties: {
        name: TEXT,
        mode: { enum: ['light', 'dark', 'system'] },
        contrast: { enum: ['repair', 'exact'] },
        fontFamily: TEXT,
        roundness: VALUES.number,
        colors: mapOf(TEXT),
      },
    },
    themeSets: listOf(TEXT),
    variables: OBJECT,
    scripts: record({
      paths: listOf(record({ path: TEXT, at: OBJECT }, ['path'])),
      inline: listOf(record({ name: TEXT, text: TEXT, at: OBJECT }, ['text'])),
      features: listOf(TEXT),
      onLoad: TEXT,
    }),
    plugins: listOf(record({ name: TEXT, src: TEXT, at: OBJECT }, ['name'])),
    sources: listOf(ref('source')),
    sinks: listOf(ref('sink')),
    header: ref('node'),
    root: ref('node'),
    footer: ref('node'),
    settings: record({ schema: listOf(SETTING), file: TEXT, at: OBJECT }, ['schema']),
    commands: listOf({
      type: 'object',
      properties: { name: TEXT, arguments: listOf(SETTING), view: ref('app') },
      required: ['name'],
    }),
    extras: mapOf(OBJECT),
    diagnostics: listOf(OBJECT),
  },
  ['version'],
);

/** A JSON Schema, draft 7, for a dashboard in YAML and for a compiled app in JSON. */
export function toJsonSchema(catalogue: Catalogue, options: SchemaOptions = {}): string {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A Nemo app',
    if: { type: 'object', properties: { version: { type: 'number' } }, required: ['version'] },
    then: ref('app'),
    else: ref('dashboard'),
    definitions: {
      app: APP,
      source: connection('source'),
      sink: connection('sink'),
      node: node(catalogue, options),
      ...componentDefinitions(catalogue, options),
      ...dashboardDefinitions,
    },
  };
  return `${JSON.stringify(schema)}\n`;
}
