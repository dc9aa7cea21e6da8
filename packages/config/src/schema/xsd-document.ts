/* The elements of a config that are not components. */
import type { PropertyType, Schema } from '../catalogue/catalogue.js';
import { CONNECTIONS } from '../catalogue/connections.js';
import { SCHEMAS } from '../check/settings.js';
import { DECLARED_TYPES } from '../expand/variables.js';
import { SETTINGS_SCHEMAS } from '../settings/schemas.js';
import { kebabCase } from '../values.js';
import {
  anyAttribute,
  anyElements,
  anyOf,
  documentation,
  namesOf,
  xs,
  type Lines,
  type ValueTypes,
} from './xsd-parts.js';

interface Declaration {
  about: string;
  schema?: Schema;
  required?: string[];
  /** The names of other declarations or of components, or whatever a `component` may hold. */
  children?: string[] | 'components' | 'command' | 'any';
  hasText?: boolean;
  /** It takes attributes of the author's own naming. */
  isOpen?: boolean;
}

const texts = (...names: string[]): Schema => ({
  properties: Object.fromEntries(names.map((name) => [name, 'text'])),
});

/** XSD 1.0 cannot make attributes depend on `type`, so a connection has those of every type. */
function connectionSchema(kind: keyof typeof CONNECTIONS): Schema {
  const { gateway: _standIn, ...types } = CONNECTIONS[kind];
  const properties: Record<string, PropertyType> = { name: 'text', type: Object.keys(types) };
  for (const schema of Object.values(types)) {
    for (const [name, property] of namesOf(schema)) {
      const type = schema.properties[property]!;
      properties[name] = String(properties[name] ?? type) === String(type) ? type : 'text';
    }
  }
  return { properties };
}

const connection = (kind: keyof typeof CONNECTIONS, about: string): Declaration => ({
  about,
  schema: connectionSchema(kind),
  required: ['name', 'type'],
  children: 'any',
});

const TOP_LEVEL: Record<string, Declaration> = {
  variable: {
    about: 'A value for ${var.NAME}.',
    schema: {
      properties: {
        ...texts('name', 'default', 'value', 'description').properties,
        type: Object.keys(DECLARED_TYPES),
      },
    },
    required: ['name'],
  },
  locals: { about: 'Values for ${local.NAME}.', isOpen: true },
  app: {
    about: "The app's title, window, theme and plugins.",
    schema: texts('title'),
    children: ['window', 'theme', 'plugins', 'plugin'],
    isOpen: true,
  },
  script: {
    about: 'Rhai handlers: a file, a folder or text.',
    schema: SCHEMAS.script,
    hasText: true,
  },
  data: { about: 'The sources and sinks.', children: ['source', 'sink'] },
  source: connection('source', 'Writes what it reads to data.NAME.'),
  sink: connection('sink', 'Sends what is published to it.'),
  templates: { about: 'Reusable trees of components.', children: ['template'] },
  template: {
    about: 'A tree of components, used with template="NAME".',
    schema: texts('name'),
    children: 'components',
  },
  include: { about: 'Merges another config in.', schema: texts('href', 'src') },
  imports: { about: 'Components from .nemo files.', children: ['import', 'components'] },
  import: {
    about: 'A component from a .nemo file.',
    schema: texts('src', 'as'),
    required: ['src'],
  },
  components: { about: 'A folder of .nemo files.', schema: texts('dir'), required: ['dir'] },
  command: {
    about: 'One view of an extension, with what it asks for when it starts.',
    schema: SETTINGS_SCHEMAS.command,
    children: 'command',
  },
  settings: {
    about: 'The values that a viewer or a project can set.',
    schema: SETTINGS_SCHEMAS.settings,
    children: ['category', 'setting'],
    isOpen: true,
  },
  themes: { about: "The app's own theme files.", children: ['theme_set'] },
};

const NESTED: Record<string, Declaration> = {
  category: {
    about: 'Settings under one heading.',
    schema: SETTINGS_SCHEMAS.category,
    children: ['setting'],
  },
  setting: {
    about: 'A value for settings.NAME.',
    schema: SETTINGS_SCHEMAS.setting,
    children: ['option'],
  },
  argument: {
    about: 'A value for arguments.NAME.',
    schema: SETTINGS_SCHEMAS.argument,
    children: ['option'],
  },
  option: { about: 'One choice.', schema: SETTINGS_SCHEMAS.option, hasText: true },
  window: {
    about: 'The title, the size and the bars.',
    schema: SCHEMAS.window,
    children: ['header_bar', 'footer_bar'],
  },
  theme: { about: 'The colours, font and corners.', schema: SCHEMAS.theme, children: ['extend'] },
  extend: { about: "Replaces some of the theme's colours.", children: ['color'], isOpen: true },
  color: { about: 'One colour, by its role.', schema: SCHEMAS.color },
  theme_set: { about: 'A file of themes.', schema: SCHEMAS.theme_set, required: ['src'] },
  plugins: { about: 'The plugins to load.', children: ['plugin'] },
  plugin: {
    about: 'A JavaScript or WebAssembly plugin.',
    schema: SCHEMAS.plugin,
    required: ['name'],
  },
};

/** Declarations have types of their own, apart from any component of the same name. */
const typeOf = (name: string): string =>
  name in TOP_LEVEL || name in NESTED ? `config.${name}` : `component.${name}`;

function declare(name: string, declaration: Declaration, types: ValueTypes): Lines {
  const {
    about,
    schema = texts(),
    required = schema.required ?? [],
    children = [],
    hasText,
    isOpen,
  } = declaration;
  const attributes = namesOf(schema).map(([written, property]) =>
    xs('attribute', {
      name: kebabCase(written),
      type: types.nameOf(schema.properties[property]!),
      use: required.includes(written) ? 'required' : undefined,
    }),
  );
  const content = Array.isArray(children)
    ? anyOf(...children.map(documentElement))
    : {
        any: anyElements,
        command: anyOf(documentElement('argument'), xs('group', { ref: 'top-level' })),
        components: anyOf(xs('group', { ref: 'components' })),
      }[children];
  return xs(
    'complexType',
    { name: typeOf(name), mixed: hasText || children.length === 0 ? 'true' : undefined },
    documentation(about),
    children.length > 0 ? content : [],
    ...attributes,
    isOpen ? anyAttribute() : [],
  );
}

const documentElement = (name: string): Lines =>
  xs('element', { name: kebabCase(name), type: typeOf(name) });

export const topLevelNames = Object.keys(TOP_LEVEL);
export const topLevelElements: Lines[] = topLevelNames.map(documentElement);

export function documentTypes(types: ValueTypes): Lines {
  return Object.entries({ ...TOP_LEVEL, ...NESTED }).flatMap(([name, declaration]) =>
    declare(name, declaration, types),
  );
}
