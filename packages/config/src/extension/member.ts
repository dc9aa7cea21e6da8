import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Place, SourceFile } from '../text/source-file.js';

/** A value in a JSON file, which may be absent. Reading it as another type warns at its place. */
export class Member {
  private constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
    private readonly key: string,
    private readonly node: Node | undefined,
    /** Where it is, or where its parent is if it is absent. */
    readonly at: Place,
  ) {}

  /** Comments and trailing commas are allowed. */
  static parse(file: SourceFile, reporter: Reporter): Member | undefined {
    const errors: ParseError[] = [];
    const root = parseTree(file.text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return new Member(file, reporter, '', root, file.at(root?.offset ?? 0));
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    const message = `This is not valid JSON: ${cause.toLowerCase()}.`;
    reporter.error('json-syntax', message, file.at(first.offset));
    return undefined;
  }

  get type(): Node['type'] {
    return this.node?.type ?? 'null';
  }

  get(key: string): Member {
    const members = this.type === 'object' ? this.node!.children! : [];
    const member = members.findLast(({ children }) => children![0]!.value === key);
    return this.#child(key, member?.children![1]);
  }

  items(): Member[] {
    const list = this.#expect('array', 'a list');
    return (list?.children ?? []).map((item) => this.#child(this.key, item));
  }

  /** Empty text counts as none. */
  text(): string | undefined {
    if (this.type === 'number') return String(this.node!.value);
    return (this.#expect('string', 'text')?.value as string | undefined) || undefined;
  }

  /** Manifests in use have these in quotes too. */
  flag(): boolean | undefined {
    const value: unknown = this.node?.value;
    if (value === 'true' || value === 'false') return value === 'true';
    return this.#expect('boolean', '`true` or `false`')?.value as boolean | undefined;
  }

  #child(key: string, node: Node | undefined): Member {
    const at = node ? this.file.at(node.offset) : this.at;
    return new Member(this.file, this.reporter, key, node, at);
  }

  #expect(type: Node['type'], wording: string): Node | undefined {
    if (this.type === type) return this.node;
    if (this.type !== 'null')
      this.reporter.warn(
        'invalid-value',
        `\`${this.key}\` must be ${wording}, so it is ignored.`,
        this.at,
      );
    return undefined;
  }
}
