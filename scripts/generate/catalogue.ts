import type {
  ComponentEntry,
  PropertyType,
} from '../../packages/config/src/catalogue/catalogue.js';
import { snakeCase } from '../../packages/config/src/values.js';
import type { Declaration, Manifest, Member } from './manifest.js';

const BASE_CLASS = 'NemoElement';

/** The top-level members of a union type. */
function unionMembers(text: string): string[] {
  const members = [''];
  let depth = 0;
  for (const character of text.replaceAll('=>', '→')) {
    if ('<([{'.includes(character)) depth++;
    if ('>)]}'.includes(character)) depth--;
    if (character === '|' && depth === 0) members.push('');
    else members[members.length - 1] += character;
  }
  return members
    .map((member) => member.trim())
    .filter((member) => !/^(undefined|null|)$/.test(member));
}

/** How a config's text is read for a field; nothing for one that a config cannot give. */
function propertyType(member: Member, isCommon: boolean): PropertyType | undefined {
  const all = unionMembers(member.expandedType ?? 'unknown');
  const members = all.filter((type) => !/^\(.*→.*[^\]]$|^(HTML\w*)?Element$/.test(type));
  const kinds = [...new Set(members.map((type) => (type[0] === "'" ? 'string' : type)))]
    .sort()
    .join(' ');
  if (members.length === 0) return undefined;
  if (members.every((type) => type[0] === "'")) return members.map((type) => type.slice(1, -1));
  if (/^(readonly )?string\[\]( string)?$|^string (readonly )?string\[\]$/.test(kinds))
    return 'list';
  if (kinds === 'number string')
    return isCommon || /spacing|width|height|gap/i.test(member.name) ? 'length' : 'any';
  const simple: Record<string, PropertyType> = {
    string: 'text',
    number: 'number',
    boolean: 'boolean',
    Color: 'color',
  };
  return simple[kinds] ?? (/^(( |^)(boolean|number|string))+$/.test(kinds) ? 'any' : 'json');
}

class CatalogueBuilder {
  readonly #classes: Map<string, Declaration>;

  constructor(manifest: Manifest) {
    const declarations = manifest.modules.flatMap(({ declarations }) => declarations);
    this.#classes = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  }

  get elements(): Declaration[] {
    return [...this.#classes.values()].filter(({ tagName }) => tagName);
  }

  common(): Record<string, PropertyType> {
    return this.#properties([this.#classes.get(BASE_CLASS)!], true);
  }

  entry(element: Declaration): ComponentEntry {
    const lineage = this.#lineage(element).filter(({ name }) => name !== BASE_CLASS);
    const tags = (name: string): string[][] =>
      lineage.flatMap(({ config }) => config?.[name] ?? []);
    const events = (element.events ?? [])
      .filter(({ name }) => name && name !== 'nemo-url')
      .map(({ name }) => [snakeCase(name.replace(/^nemo-/, '')), name]);
    // A slot that only stands in for a property is no place for a config's components.
    const slots = lineage
      .flatMap((declaration) => declaration.slots ?? [])
      .filter(({ description = '' }) => !/while `\w+` is empty/.test(description))
      .map(({ name }) => name);
    const required = (element.members ?? [])
      .filter((member) => member.required)
      .map(({ name }) => snakeCase(name));

    const properties = this.#properties(lineage, false);
    const aliases = Object.fromEntries(tags('configAlias').filter(([alias]) => alias !== 'scroll'));
    // Plain `type` names the component, as it must in HCL.
    if (properties.type) aliases[`${configName(element)}_type`] = 'type';
    const [[text] = []] = tags('configText').slice(-1);
    return {
      tag: element.tagName!,
      properties,
      ...(Object.keys(aliases).length > 0 && { aliases }),
      ...(required.length > 0 && { required }),
      ...(events.length + tags('configEvent').length > 0 && {
        events: Object.fromEntries([...events, ...tags('configEvent')]),
      }),
      ...(slots.length > 0 && { slots: [...new Set(slots)] }),
      ...(text && { text: snakeCase(text) }),
      ...(tags('configLazy').length > 0 && { lazy: true }),
    };
  }

  /** A class after its ancestors. */
  #lineage(declaration: Declaration | undefined): Declaration[] {
    if (!declaration) return [];
    return [...this.#lineage(this.#classes.get(declaration.superclass?.name ?? '')), declaration];
  }

  #properties(lineage: Declaration[], isCommon: boolean): Record<string, PropertyType> {
    const members = lineage.flatMap(({ members = [] }) => members);
    const own = members.filter(
      (member) => member.reactive && member.inheritedFrom?.name !== BASE_CLASS,
    );
    return Object.fromEntries(
      own
        .map((member) => [snakeCase(member.name), propertyType(member, isCommon)])
        .filter(([, type]) => type),
    );
  }
}

const configName = ({ tagName }: Declaration): string => snakeCase(tagName!.replace(/^nemo-/, ''));

/** What small apps are made of. They need not fetch the rest of the catalogue. */
const BASICS = [
  'stack',
  'panel',
  'label',
  'text',
  'button',
  'input',
  'icon',
  'alert',
  'header_bar',
  'menu_item',
];

/** The two modules from which the compiler learns the components. */
export function catalogueModules(manifest: Manifest): { basics: string; all: string } {
  const builder = new CatalogueBuilder(manifest);
  const entries = (basic: boolean): string =>
    builder.elements
      .filter((element) => BASICS.includes(configName(element)) === basic)
      .map(
        (element) =>
          `  ${configName(element)}: element(${JSON.stringify(builder.entry(element))}),`,
      )
      .join('\n');
  const otherNames = builder.elements.flatMap((element) =>
    (element.config?.configType ?? []).map(([name, ...presets]) => {
      const values = Object.fromEntries(presets.map((preset) => preset.split('=')));
      const entry = `elements.${configName(element)}`;
      return `  ${name}: ${presets.length > 0 ? `preset(${entry}, ${JSON.stringify(values)})` : entry},`;
    }),
  );
  const basics = `// Generated from the elements by \`npm run generate\`.
import type { ComponentEntry, Schema } from '../catalogue/catalogue.js';

export const commonProperties: Schema['properties'] = ${JSON.stringify(builder.common())};

export const element = (entry: ComponentEntry): ComponentEntry => ({
  ...entry,
  properties: { ...commonProperties, ...entry.properties },
  aliases: { scroll: 'scrollable', ...entry.aliases },
});

export const basics = {
${entries(true)}
};
`;
  const all = `// Generated from the elements by \`npm run generate\`.
import type { Catalogue, ComponentEntry } from '../catalogue/catalogue.js';
import { basics, element } from './basics.js';

const preset = (entry: ComponentEntry, presets: ComponentEntry['presets']): ComponentEntry => ({ ...entry, presets });

const elements = {
  ...basics,
${entries(false)}
};

export const catalogue: Catalogue = {
  ...elements,
${otherNames.join('\n')}
};
`;
  return { basics, all };
}

/** The module from which the runtime fetches an element when a page or a config first uses it. */
export function loadersModule(manifest: Manifest): string {
  const loaders = new CatalogueBuilder(manifest).elements.map(
    ({ tagName }) =>
      `  '${tagName}': () => import('@nemo-web/components/${tagName!.replace(/^nemo-/, '')}'),`,
  );
  return `// Generated from the elements by \`npm run generate\`.
export const loaders: Record<string, () => Promise<unknown>> = {
${loaders.join('\n')}
};
`;
}
