import { readFile } from 'node:fs/promises';
import { snakeCase } from '@nemo-web/config';
import type { SchemaOptions } from '@nemo-web/config/schema';
import { MANIFEST_FILE } from './locations.js';

export const SCHEMA_FORMATS = ['xsd', 'json', 'prompt'] as const;
export type SchemaFormat = (typeof SCHEMA_FORMATS)[number];

interface Described {
  name: string;
  tagName?: string;
  summary?: string;
  description?: string;
  members?: Described[];
}

/** The elements' own words, which the catalogue leaves out to stay small. */
async function readDescriptions(): Promise<SchemaOptions['describe']> {
  const { modules } = JSON.parse(await readFile(MANIFEST_FILE, 'utf8')) as {
    modules: { declarations: Described[] }[];
  };
  const elements = new Map(
    modules.flatMap(({ declarations }) => declarations).map((it) => [it.tagName, it]),
  );
  return (tag, property) => {
    const element = elements.get(tag);
    const item = property
      ? element?.members?.find(({ name }) => snakeCase(name) === property)
      : element;
    return (item?.summary || item?.description)?.replace(/\s+/g, ' ');
  };
}

export async function schemaText(format: SchemaFormat, components?: string[]): Promise<string> {
  const { toJsonSchema, toPrompt, toXsd, writableCatalogue } =
    await import('@nemo-web/config/schema');
  const write = { xsd: toXsd, json: toJsonSchema, prompt: toPrompt }[format];
  return write(await writableCatalogue(), { components, describe: await readDescriptions() });
}
