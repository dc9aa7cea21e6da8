import type { StrictArgTypes, StrictInputType } from 'storybook/internal/types';
import type { Declaration, Manifest, Member } from '../scripts/generate/manifest.js';

interface Described {
  name: string;
  description?: string;
}

const LISTS = {
  events: 'Events',
  slots: 'Slots',
  cssParts: 'Parts',
  cssProperties: 'Custom properties',
};

function controlFor(type: string): Pick<StrictInputType, 'control' | 'options'> {
  const kinds = type
    .split('|')
    .map((kind) => kind.trim())
    .filter((kind) => kind !== 'undefined');
  if (kinds.every((kind) => /^'.*'$/.test(kind))) {
    return { control: { type: 'select' }, options: kinds.map((kind) => kind.slice(1, -1)) };
  }
  if (type.includes('=>')) return { control: false };
  if (/[[{<]|unknown/.test(type)) return { control: { type: 'object' } };
  if (kinds.includes('string') || kinds.includes('Color')) return { control: { type: 'text' } };
  if (kinds.includes('number')) return { control: { type: 'number' } };
  return { control: { type: kinds.includes('boolean') ? 'boolean' : 'object' } };
}

function propertyRow(member: Member & Described): StrictInputType {
  const type = member.expandedType ?? 'unknown';
  return {
    name: member.name,
    description: member.description,
    ...controlFor(type),
    table: {
      category: isCommon(member) ? 'Common properties' : 'Properties',
      type: { summary: member.type?.text },
      defaultValue: { summary: member.default },
    },
  };
}

function isCommon(member: Member): boolean {
  return member.inheritedFrom?.name === 'NemoElement';
}

/** What the manifest says of a tag. */
export function elementOf(
  manifest: Manifest,
  tag: string,
): (Declaration & { summary?: string }) | undefined {
  return manifest.modules
    .flatMap(({ declarations }) => declarations)
    .find(({ tagName }) => tagName === tag);
}

/** An element's controls and API table. The properties that every element has come last. */
export function argTypesOf(manifest: Manifest, tag: string): StrictArgTypes {
  const element = elementOf(manifest, tag);
  const members = (element?.members ?? []).filter((member) => member.reactive);
  const rowsOf = (chosen: Member[]): [string, StrictInputType][] =>
    chosen.map((member) => [member.name, propertyRow(member)]);
  const others = Object.entries(LISTS).flatMap(([key, category]) =>
    ((element as unknown as Record<string, Described[]> | undefined)?.[key] ?? []).map(
      ({ name, description }) => [
        `${key}:${name}`,
        { name: name || '(default)', description, control: false, table: { category } },
      ],
    ),
  );
  return Object.fromEntries([
    ...rowsOf(members.filter((member) => !isCommon(member))),
    ...others,
    ...rowsOf(members.filter(isCommon)),
  ]);
}
