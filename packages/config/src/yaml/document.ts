import type * as Yaml from 'yaml';
import { LimitExceeded, tooDeep } from '../diagnostics/reporter.js';
import { Budget } from '../expression/budget.js';
import { isShallow, LIMITS } from '../limits.js';
import type { Json } from '../spec.js';
import type { Place, SourceFile } from '../text/source-file.js';

/** The parser holds about 300 bytes for each token. A line has about eight. */
const MOST_TOKENS = 1_000_000;
/** Aliases written, and copies that they make of any one anchor. */
const MOST_ALIASES = 10_000;
/** A line up to its value, where a no-break space from a web page stands for a plain one. */
const LINE_START = /^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w-]+:\u00a0+)?/gm;

/** A parameter, so that only those who read YAML fetch the library. */
type Library = Pick<typeof Yaml, 'Lexer' | 'parseDocument' | 'visit' | 'isScalar'>;

export interface YamlFault {
  message: string;
  at: Place;
}

export interface YamlDocument {
  /** Absent after any fault but a repeated key. */
  value?: Json;
  root?: Yaml.Node;
  /** The node that each alias stands for. */
  targets: Map<unknown, Yaml.Node | undefined>;
  faults: YamlFault[];
}

/** Counts in a pass that keeps nothing, since the parser would fill the memory first. */
function checkLimits({ Lexer }: Library, text: string, start: Place): void {
  let [tokens, aliases, depth] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (++tokens > MOST_TOKENS)
      throw new LimitExceeded('The YAML has more than the limit of a million tokens.', start);
    if (token[0] === '*' && ++aliases > MOST_ALIASES)
      throw new LimitExceeded('The YAML has more than the limit of 10,000 aliases.', start);
    if (token === ']' || token === '}') depth--;
    else if ((token === '[' || token === '{') && ++depth > LIMITS.nesting) throw tooDeep(start);
  }
}

/** Spares the library its search of the document, and keeps its count of copies. */
function pointAt(alias: Yaml.Alias, target: Yaml.Node): void {
  const resolve = alias.resolve.bind(alias);
  alias.resolve = (document, context) =>
    context
      ? resolve(document, { ...context, aliasResolveCache: [target] })
      : (target as ReturnType<typeof resolve>);
}

/** Finds repeated keys and what aliases name in one walk. The library would take one for each. */
function survey(yaml: Library, document: Yaml.Document, file: SourceFile): YamlDocument {
  const anchors = new Map<string, Yaml.Node>();
  const found: YamlDocument = {
    root: document.contents ?? undefined,
    targets: new Map(),
    faults: [],
  };
  const fault = (message: string, { range }: Yaml.Node): void =>
    void found.faults.push({ message, at: file.at(range?.[0] ?? 0) });
  yaml.visit(document, {
    Node(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node);
    },
    Alias(_key, alias) {
      const target = anchors.get(alias.source);
      found.targets.set(alias, target);
      if (target) pointAt(alias, target);
      else fault(`No anchor \`&${alias.source}\` comes before this`, alias);
    },
    Map(_key, map) {
      if (map.anchor) anchors.set(map.anchor, map);
      const keys = new Set<unknown>();
      for (const { key } of map.items) {
        if (!yaml.isScalar(key)) continue;
        if (keys.has(key.value)) fault(`The key \`${String(key.value)}\` is written twice`, key);
        keys.add(key.value);
      }
    },
  });
  return found;
}

/** Reads YAML, for configs and data alike. It throws only `LimitExceeded`. */
export function readYamlDocument(yaml: Library, file: SourceFile): YamlDocument {
  const start = file.at(0);
  const text = file.text.includes('\u00a0')
    ? file.text.replace(LINE_START, (written) => written.replaceAll('\u00a0', ' '))
    : file.text;
  checkLimits(yaml, text, start);
  const document = yaml.parseDocument(text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const faults = document.errors.map(({ code, message, pos }) => {
    if (code === 'RESOURCE_EXHAUSTION') throw tooDeep(file.at(pos[0]));
    const cause = code === 'MULTIPLE_DOCS' ? 'A second document starts here' : message;
    return { message: cause.split('\n')[0]!, at: file.at(pos[0]) };
  });
  if (faults.length > 0) return { targets: new Map(), faults };

  try {
    const found = survey(yaml, document, file);
    if ([...found.targets.values()].includes(undefined)) return found;
    const value = document.toJS({ maxAliasCount: MOST_ALIASES }) as Json;
    // Paying first bounds the walk, which meets a shared part once for each alias.
    new Budget().pay(value);
    if (!isShallow(value)) throw tooDeep();
    return { ...found, value };
  } catch (error) {
    const { message } = error as Error;
    if (/nesting|call stack|recursion/.test(message)) throw tooDeep(start);
    if (error instanceof LimitExceeded || message.startsWith('Excessive'))
      throw new LimitExceeded(
        'The aliases pass the limit of 10,000 copies or 32 million characters.',
        start,
      );
    return { targets: new Map(), faults: [{ message, at: start }] };
  }
}
