import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sentenceCase } from './words.js';

export interface Described {
  name: string;
  description?: string;
}

export interface Member extends Described {
  kind: 'field' | 'method';
  attribute?: string;
  type?: { text: string };
  expandedType?: string;
  default?: string;
  readonly?: boolean;
  static?: boolean;
  privacy?: string;
  parameters?: Described[];
  inheritedFrom?: { name: string };
}

interface Declaration {
  tagName?: string;
  summary?: string;
  members?: Member[];
  events?: Described[];
  slots?: Described[];
  cssParts?: Described[];
  cssProperties?: Described[];
}

export interface ElementInfo extends Declaration {
  /** The tag without its prefix. */
  name: string;
  tag: string;
  title: string;
  members: Member[];
}

const file = createRequire(import.meta.url).resolve('@nemo-web/components/custom-elements.json');
const { modules } = JSON.parse(readFileSync(file, 'utf8')) as {
  modules: { declarations?: Declaration[] }[];
};

/** Every element of the custom-elements manifest, by name, with its public members. */
export const elements: ElementInfo[] = modules
  .flatMap(({ declarations }) => declarations ?? [])
  .flatMap((declaration) => {
    const { tagName: tag, members = [] } = declaration;
    if (!tag) return [];
    const name = tag.replace('nemo-', '');
    const shown = members.filter(
      (member) => !member.static && (member.privacy ?? 'public') === 'public',
    );
    return { ...declaration, tag, name, title: sentenceCase(name), members: shown };
  })
  .sort((a, b) => a.name.localeCompare(b.name));
