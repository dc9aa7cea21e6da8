import { wordsFor, type Suggestions, type Vocabulary, type Word } from './vocabulary.js';

interface Block {
  name: string;
  type?: string;
}

const LABELLED = ['component', 'source', 'sink', 'template', 'variable'];
/** In order: a block's type, a block's start, a string, a comment, and any other brace. */
const PIECES =
  /\btype\s*=\s*"([\w-]+)"|(\w+)[ \t]+(?:"[^"\n]*"[ \t]*)?\{|"(?:[^"\\\n]|\\.)*"|(?:#|\/\/).*|[{}]/g;

function blockAt(before: string): Block | undefined {
  const open: Block[] = [];
  for (const [piece, type, name] of before.matchAll(PIECES)) {
    if (type && open.length > 0) open.at(-1)!.type = type;
    else if (name || piece === '{') open.push({ name: name ?? '' });
    else if (piece === '}') open.pop();
  }
  return open.at(-1);
}

function attributesOf({ name, type }: Block, vocabulary: Vocabulary): Word[] {
  if (name !== 'component') {
    const labelled = LABELLED.includes(name);
    return vocabulary.attributes(name, type).filter((word) => !labelled || word.name !== 'name');
  }
  const own = vocabulary.attributes(type ?? 'panel').filter((word) => word.name !== 'type');
  return [{ name: 'type', values: vocabulary.components }, ...own];
}

function blockWord(name: string): Suggestions['words'][number] {
  const label = LABELLED.includes(name) ? ' "${name}"' : '';
  return { name, detail: 'block', insert: `${name}${label} {\n\t\${}\n}` };
}

export function suggestHcl(before: string, vocabulary: Vocabulary): Suggestions | undefined {
  const block = blockAt(before);
  if (block?.name === '') return undefined;
  const attributes = block ? attributesOf(block, vocabulary) : [];

  const [, name, value] = /(\w+)\s*=\s*"?([\w.-]*)$/.exec(before) ?? [];
  if (value !== undefined) {
    return { typed: value, words: wordsFor(attributes.find((word) => word.name === name)?.values) };
  }
  const typed = /(?:^|[\n{])[ \t]*(\w*)$/.exec(before)?.[1];
  if (typed === undefined) return undefined;

  const blocks = block
    ? (vocabulary.frameChildren(block.name) ??
      (/^(source|sink)$/.test(block.name) ? [] : ['component']))
    : [...vocabulary.frameChildren('nemo')!, 'component'];
  const assignments = attributes.map((word) => {
    const isBare = /^(number|boolean|length|list|json)$/.test(word.detail ?? '');
    return { ...word, insert: `${word.name} = ${isBare ? '${}' : '"${}"'}` };
  });
  return { typed, words: [...assignments, ...blocks.map(blockWord)] };
}
