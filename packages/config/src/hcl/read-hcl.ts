import type { Reporter } from '../diagnostics/reporter.js';
import { attributeName, createElement, type Element } from '../document/element.js';
import type { SourceFile } from '../text/source-file.js';
import { own, snakeCase } from '../values.js';
import { parseHcl, type HclBlock } from './parse.js';

/** The attribute that a block's label fills. For any other block it is `id`. */
export const LABEL_ATTRIBUTES: Readonly<Record<string, string>> = {
  variable: 'name',
  source: 'name',
  sink: 'name',
  template: 'name',
  plugin: 'name',
  script: 'name',
  slot: 'name',
  extend: 'name',
  header: 'name',
  field: 'name',
  category: 'name',
  setting: 'name',
  command: 'name',
  argument: 'name',
  column: 'key',
  option: 'value',
  include: 'href',
  import: 'src',
};
/** Items whose label is also what they show, unless they say otherwise. */
const SELF_LABELLED = new Set(['stat', 'button']);

class HclReader {
  readonly #ids = new Set<string | undefined>();

  constructor(private readonly file: SourceFile) {}

  collectIds({ type, labels, blocks }: HclBlock): void {
    if (type === 'component') this.#ids.add(labels[0]);
    for (const block of blocks) this.collectIds(block);
  }

  element(block: HclBlock): Element {
    const name = block.type === 'scripts' ? 'script' : snakeCase(block.type);
    const at = this.file.at(block.offset);
    const [label] = block.labels;
    const children = block.blocks.map((child) => this.element(child));
    if (name === 'template') {
      // The block is itself the root of the template's body.
      const body = this.element({ ...block, type: 'component', labels: [], blocks: [] });
      return createElement(name, at, { name: label }, [{ ...body, children }]);
    }

    const element = createElement(name, at, this.#labelValues(name, label), children);
    if (block.error) element.error = block.error;
    for (const { name: written, expression, offset } of block.attributes) {
      const key = attributeName(written);
      const at = this.file.at(offset);
      if (expression.kind === 'literal') {
        element.attributes.set(key, { value: expression.value, at });
      } else if (key === 'type' && expression.kind === 'name') {
        // As in Terraform's `type = string`.
        element.attributes.set(key, { value: expression.name, at });
      } else {
        element.attributes.set(key, { expression, at });
      }
    }
    return element;
  }

  #labelValues(name: string, label: string | undefined): Record<string, string | undefined> {
    if (name === 'option') return { value: label, label };
    if (!SELF_LABELLED.has(name)) return { [own(LABEL_ATTRIBUTES, name) ?? 'id']: label };
    // Such a label need only be unique in its group, so it yields to any other id.
    const id = this.#ids.has(label) ? undefined : label;
    this.#ids.add(label);
    return { id, label };
  }
}

/** Reads HCL into the top-level elements that the same app has in XML. */
export function readHcl(file: SourceFile, reporter: Reporter): Element[] {
  const root = parseHcl(file, reporter);
  for (const { name, offset } of root.attributes) {
    reporter.warn(
      'stray-attribute',
      `\`${name}\` is in no block, so nothing reads it.`,
      file.at(offset),
    );
  }
  const reader = new HclReader(file);
  reader.collectIds(root);
  return root.blocks.map((block) => reader.element(block));
}
