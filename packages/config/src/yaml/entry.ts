import { isMap, isNode, isScalar, isSeq, Lexer, parseDocument, visit } from 'yaml';
import type { Node, Pair } from 'yaml';
import { readValue } from '../check/read-value.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Json } from '../spec.js';
import type { Place, SourceFile } from '../text/source-file.js';
import { isObject, own } from '../values.js';
import { readYamlDocument, type YamlDocument } from './document.js';

/** One syntax error brings on more, which only hide it. */
const MOST_SYNTAX_ERRORS = 3;
const QUOTE_HINT = 'put quotes around a value that starts with `{{` or has `: ` in it';

interface Origin {
  file: SourceFile;
  targets: YamlDocument['targets'];
  /** The members of each map that has been looked into, by key. */
  pairs: Map<Node | undefined, Map<string, Pair>>;
  reporter: Reporter;
}

/** A value of a YAML file, perhaps a missing one, that knows its place and reports its own faults. */
export class Entry {
  private constructor(
    private readonly origin: Origin,
    readonly key: string,
    readonly value: Json | undefined,
    private readonly node: Node | undefined,
    /** Where its key is, or for a missing one its parent's. */
    readonly keyAt: Place,
  ) {}

  static parse(file: SourceFile, reporter: Reporter): Entry | undefined {
    const library = { Lexer, parseDocument, visit, isScalar };
    const { value, root, targets, faults } = readYamlDocument(library, file);
    for (const { message, at } of faults.slice(0, MOST_SYNTAX_ERRORS)) {
      const hint = /\{[{%]/.test(file.excerpt(at.offset)) ? QUOTE_HINT : undefined;
      reporter.error('yaml-syntax', `This is not valid YAML: ${message}.`, at, hint);
    }
    if (value === undefined) return undefined;
    return new Entry({ file, targets, pairs: new Map(), reporter }, '', value, root, file.at(0));
  }

  get exists(): boolean {
    return this.value != null;
  }

  /** Where its value is. */
  get at(): Place {
    const { node } = this;
    return this.exists && isScalar(node) && node.range
      ? this.origin.file.at(node.range[0])
      : this.keyAt;
  }

  /** The place of a character of its text, as near as quoting lets that be known. */
  atCharacter(index: number): Place {
    const { file } = this.origin;
    const [start, end] = this.node?.range ?? [0, 0];
    const found = file.text.slice(start, end).indexOf(String(this.value));
    return found < 0 ? this.at : file.at(start + found + index);
  }

  error(code: string, message: string, hint?: string, at = this.at): undefined {
    this.origin.reporter.error(code, message, at, hint);
  }

  warn(code: string, message: string, hint?: string, at = this.at): undefined {
    this.origin.reporter.warn(code, message, at, hint);
  }

  has(key: string): boolean {
    return isObject(this.value) && Object.hasOwn(this.value, key);
  }

  get(key: string): Entry {
    const value = isObject(this.value) ? own(this.value, key) : undefined;
    const pair = value === undefined ? undefined : this.#pairs().get(key);
    return this.#child(key, value, pair?.value, pair?.key);
  }

  /** The same, with an error if it is missing or blank. */
  need(key: string, hint?: string): Entry {
    const entry = this.get(key);
    const isBlank = !entry.exists || (typeof entry.value === 'string' && !entry.value.trim());
    if (isBlank)
      entry.error(
        'missing-attribute',
        `${this.key ? `\`${this.key}\`` : 'The file'} needs \`${key}\`.`,
        hint,
      );
    return entry;
  }

  members(): Entry[] {
    if (isObject(this.value)) return Object.keys(this.value).map((key) => this.get(key));
    return (this.exists ? this.#mustBe('a map') : undefined) ?? [];
  }

  items(): Entry[] {
    if (!Array.isArray(this.value)) return (this.exists ? this.#mustBe('a list') : undefined) ?? [];
    const nodes = isSeq(this.node) ? this.node.items : [];
    return this.value.map((item, index) => this.#child(this.key, item, nodes[index], nodes[index]));
  }

  /** Warns of every key but these. One that starts with `x-`, `_` or a dot is a place for anchors. */
  allow(keys: string): this {
    const known = keys.split(' ');
    for (const member of this.members()) {
      if (known.includes(member.key) || /^(x-|[_.])/.test(member.key)) continue;
      member.warn(
        'unknown-property',
        `\`${member.key}\` has no meaning here.`,
        suggest(member.key, known),
        member.keyAt,
      );
    }
    return this;
  }

  text(): string | undefined {
    const { value, node } = this;
    if (value == null) return undefined;
    if (typeof value === 'object')
      return this.#mustBe('text', isObject(value) ? QUOTE_HINT : undefined);
    // `1.10` and `007` are meant as written.
    return (typeof value === 'number' && isScalar(node) && node.source) || String(value);
  }

  flag(): boolean | undefined {
    if (!this.exists) return undefined;
    return (
      (readValue('boolean', this.value!) as boolean | undefined) ??
      this.#mustBe('`true` or `false`')
    );
  }

  count(): number | undefined {
    if (!this.exists) return undefined;
    const number = Number(readValue('number', this.value!));
    return Number.isInteger(number) && number > 0 ? number : this.#mustBe('a whole number above 0');
  }

  /** Seconds. */
  duration(): number | undefined {
    if (!this.exists) return undefined;
    const seconds = readValue('duration', this.value!) as number | undefined;
    return seconds ?? this.#mustBe('a duration', 'write it like `500ms`, `30s` or `1h 30m`');
  }

  choice<T extends string>(choices: readonly T[]): T | undefined {
    const text = this.text();
    if (text === undefined) return undefined;
    const chosen = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
    return (
      chosen ??
      this.error('invalid-value', `\`${this.key}\` cannot be \`${text}\`.`, suggest(text, choices))
    );
  }

  #pairs(): Map<string, Pair> {
    const { node, origin } = this;
    if (!origin.pairs.has(node)) {
      const keyed = (isMap(node) ? node.items : []).flatMap((pair) =>
        isScalar(pair.key) ? [[String(pair.key.value), pair] as const] : [],
      );
      origin.pairs.set(node, new Map(keyed));
    }
    return origin.pairs.get(node)!;
  }

  #mustBe(expected: string, hint?: string): undefined {
    return this.error('invalid-value', `\`${this.key || 'The file'}\` must be ${expected}.`, hint);
  }

  #child(key: string, value: Json | undefined, node: unknown, keyNode: unknown): Entry {
    const { origin } = this;
    const target = origin.targets.get(node) ?? node;
    const keyAt = isNode(keyNode) && keyNode.range ? origin.file.at(keyNode.range[0]) : this.keyAt;
    return new Entry(origin, key, value, isNode(target) ? target : undefined, keyAt);
  }
}
