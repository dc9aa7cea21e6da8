import { kebabCase, snakeCase } from '@nemo-web/config';
import { wordsFor, type Suggestions, type Vocabulary } from './vocabulary.js';

const ATTRIBUTES = String.raw`(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*`;
const WHOLE_TAG = new RegExp(String.raw`<!--[^]*?-->|<(/?)([\w-]+)${ATTRIBUTES}\s*(/?)>`, 'g');
const OPEN_TAG = new RegExp(String.raw`<([\w-]+)(${ATTRIBUTES})\s+([\w:-]*)(?:=["']([\w.-]*))?$`);

function parentAt(before: string): string | undefined {
  const open: string[] = [];
  for (const [, closes, name, isEmpty] of before.matchAll(WHOLE_TAG)) {
    if (closes) open.pop();
    else if (name && !isEmpty) open.push(name);
  }
  return open.at(-1);
}

function tagNames(parent: string | undefined, vocabulary: Vocabulary): string[] {
  const { components } = vocabulary;
  if (!parent) return ['nemo', ...vocabulary.frameChildren('nemo')!, ...components];
  return vocabulary.frameChildren(parent) ?? [...components, 'binding'];
}

export function suggestXml(before: string, vocabulary: Vocabulary): Suggestions | undefined {
  const [, closes, typed] = /<(\/?)([\w-]*)$/.exec(before) ?? [];
  if (typed !== undefined) {
    const parent = parentAt(before);
    if (closes)
      return parent ? { typed, words: [{ name: parent, insert: `${parent}>` }] } : undefined;
    return { typed, words: wordsFor(tagNames(parent, vocabulary).map(kebabCase)) };
  }

  const [, tag, given = '', name = '', value] = OPEN_TAG.exec(before) ?? [];
  if (!tag) return undefined;
  const attributes = vocabulary.attributes(tag, /\stype=["'](\w+)/.exec(given)?.[1]);
  if (value !== undefined) {
    const { values } = attributes.find((word) => word.name === snakeCase(name)) ?? {};
    return { typed: value, words: wordsFor(values) };
  }
  const used = new Set(given.match(/[\w:-]+(?=\s*=\s*["'])/g)?.map(snakeCase));
  const words = attributes
    .filter((word) => !used.has(word.name))
    .map((word) => ({
      ...word,
      name: kebabCase(word.name),
      insert: `${kebabCase(word.name)}="\${}"`,
    }));
  return { typed: name, words };
}
