/* What editors and frameworks need to know of the elements, from their manifest. */
import type { Declaration, Manifest, Member } from './manifest.js';

const HEADER = '// Generated from the elements by `npm run generate`.';

const elementsOf = ({ modules }: Manifest): Declaration[] =>
  modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
const propertiesOf = ({ members = [] }: Declaration): Member[] =>
  members.filter(
    (member) => member.kind === 'field' && (member.reactive || member.attribute) && !member.static,
  );
const eventsOf = ({ events = [] }: Declaration): NonNullable<Declaration['events']> =>
  events.filter(({ name }) => name);
const describe = ({ summary, description }: Declaration): string =>
  [summary, description].filter(Boolean).join('\n\n');

/** The words of a type that is only a choice among words. */
function choicesOf({ expandedType = '' }: Member): string[] | undefined {
  const members = expandedType.split('|').map((member) => member.trim());
  const words = members.filter((member) => member && member !== 'undefined');
  const isChoice = words.length > 0 && words.every((word) => /^'[^']*'$/.test(word));
  return isChoice ? words.map((word) => word.slice(1, -1)) : undefined;
}

/** VS Code's custom data, for the setting `html.customData`. */
export function htmlData(manifest: Manifest): string {
  const tags = elementsOf(manifest).map((element) => ({
    name: element.tagName,
    description: describe(element),
    attributes: propertiesOf(element)
      .filter(({ attribute }) => attribute)
      .map((member) => ({
        name: member.attribute,
        description: member.description,
        values: choicesOf(member)?.map((name) => ({ name })),
        valueSet: member.expandedType === 'boolean' ? 'v' : undefined,
      })),
  }));
  return `${JSON.stringify({ version: 1.1, tags })}\n`;
}

/** JetBrains' web-types, which those editors find through `package.json`. */
export function webTypes(manifest: Manifest, { name, version }: Record<string, string>): string {
  const elements = elementsOf(manifest).map((element) => ({
    name: element.tagName,
    description: describe(element),
    attributes: propertiesOf(element)
      .filter(({ attribute }) => attribute)
      .map(({ attribute, description, expandedType }) => ({
        name: attribute,
        description,
        value: { type: expandedType },
      })),
    slots: element.slots,
    js: {
      properties: propertiesOf(element).map(({ name, description, type }) => ({
        name,
        description,
        type: type?.text,
      })),
      events: eventsOf(element).map(({ name, description }) => ({ name, description })),
    },
  }));
  const types = {
    name,
    version,
    'description-markup': 'markdown',
    contributions: { html: { elements } },
  };
  return `${JSON.stringify(types)}\n`;
}

/** A line for each element, with its class's own types for its properties. */
function tagLines(manifest: Manifest, generic: string): string {
  const union = (names: string[]): string =>
    [...new Set(names)].map((name) => `'${name}'`).join(' | ') || 'never';
  const lines = elementsOf(manifest).map((element) => {
    const properties = union(propertiesOf(element).map(({ name }) => name));
    const events = union(
      eventsOf(element)
        .map(({ name }) => name)
        .filter((name) => name.startsWith('nemo-')),
    );
    const summary = element.summary?.replace(/\s+/g, ' ').replaceAll('*/', '* /');
    return `  /** ${summary} */\n  '${element.tagName}': ${generic}<HTMLElementTagNameMap['${element.tagName}'], ${properties}, ${events}>;`;
  });
  return lines.join('\n');
}

function preamble(manifest: Manifest): string {
  const imports = elementsOf(manifest).map(
    ({ tagName }) => `import type {} from '../dist/${tagName!.replace('nemo-', '')}/define.js';`,
  );
  return `${HEADER}
${imports.join('\n')}

type Listener<Name> = (event: Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : CustomEvent) => void;`;
}

export function reactTypes(manifest: Manifest): string {
  return `${preamble(manifest)}
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

/** React 19 sets these properties on an element, and listens for \`onnemo-close\` and its like. */
export type ElementProps<Host, Properties extends keyof Host, Events extends string> =
  Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, Properties> &
  Partial<Pick<Host, Properties>> & { [Name in Events as \`on\${Name}\`]?: Listener<Name> };

interface NemoElements {
${tagLines(manifest, 'ElementProps')}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends NemoElements {}
  }
}
`;
}

export function vueTypes(manifest: Manifest): string {
  return `${preamble(manifest)}
import type { HTMLAttributes, PublicProps } from 'vue';

type Pascal<Name extends string> = Name extends \`\${infer First}-\${infer Rest}\` ? \`\${Capitalize<First>}\${Pascal<Rest>}\` : Capitalize<Name>;

/** An element as Vue's template checker sees a component. */
export type ElementComponent<Host, Properties extends keyof Host, Events extends string> = new () => Host & {
  $props: Omit<HTMLAttributes, Properties> & PublicProps &
    Partial<Pick<Host, Properties>> & { [Name in Events as \`on\${Pascal<Name>}\`]?: Listener<Name> };
};

interface NemoElements {
${tagLines(manifest, 'ElementComponent')}
}

declare module 'vue' {
  interface GlobalComponents extends NemoElements {}
}
`;
}

/** What stands behind the types, so that a plain `import` of them works too. */
export const EMPTY_MODULE = `${HEADER}\nexport {};\n`;
