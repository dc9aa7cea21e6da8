import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import { tooDeep, type Reporter } from '../diagnostics/reporter.js';
import { attributeName, type Attribute, type Element } from '../document/element.js';
import { LIMITS } from '../limits.js';
import type { Place, SourceFile } from '../text/source-file.js';
import { snakeCase } from '../values.js';
import { decodeEntities } from './entities.js';
import { maskXml, type RawBody } from './mask.js';
import { isWellFormed } from './well-formed.js';

/** A node of the parser's ordered output: one key for its name, and `:@` for its attributes. */
type ParsedNode = Record<string | symbol, unknown>;

/** Well-formed XML, and the way back from its offsets to those of the file. */
export interface WellFormed {
  text: string;
  toOriginal(offset: number): number;
}

const WRAPPER = '<r>';
const METADATA = XMLParser.getMetaDataSymbol() as symbol;
/** The attributes of an inline `<svg>` that are the component's and not the drawing's. */
const SVG_PROPERTY =
  /^(id|src|width|height|alt|label|interactive|flex|visible|slot|(on|bind|n)_.*)$/;

// The prefixes keep names such as `constructor`, which the parser refuses, ordinary.
const OPTIONS: X2jOptions = {
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  allowBooleanAttributes: true,
  attributeNamePrefix: '@',
  transformTagName: (name) => (name[0] === '<' ? name : `<${name}`),
  cdataPropName: '#cdata',
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: LIMITS.nesting,
};

/** Turns the parser's nodes into elements that know where each of their parts was written. */
class ElementBuilder {
  constructor(
    private readonly file: SourceFile,
    private readonly xml: WellFormed,
    private readonly bodies: Map<number, RawBody>,
    private readonly reporter: Reporter,
  ) {}

  /** `escaped` says whether the scripts among the children follow XML's rules for `&`. */
  fill(parent: Element, nodes: ParsedNode[], offset: number, escaped: boolean): void {
    let text = '';
    let textAt: Place | undefined;
    let cursor = offset;
    for (const node of nodes) {
      const cdata = node['#cdata'] as ParsedNode[] | undefined;
      const written = (cdata?.[0] ?? node)['#text'] as string | undefined;
      if (written === undefined) {
        parent.children.push(this.#element(node, escaped));
        cursor = (node[METADATA] as { endIndex: number }).endIndex - WRAPPER.length;
      } else if (written.trim()) {
        const start = this.xml.text.indexOf(written, cursor);
        textAt ??= this.#place(start + written.search(/\S/));
        text += cdata ? written : this.#decode(written, start);
        cursor = start + written.length;
      } else if (textAt) {
        text += written;
      }
    }
    if (textAt) parent.text = { text, at: textAt };
  }

  #element(node: ParsedNode, escaped: boolean): Element {
    const key = Object.keys(node)[0]!;
    const start = (node[METADATA] as { startIndex: number }).startIndex - WRAPPER.length;
    const element: Element = {
      name: snakeCase(key.slice(1)),
      attributes: new Map(),
      children: [],
      at: this.#place(start),
    };

    let cursor = start + key.length;
    for (const [prefixed, value] of Object.entries(node[':@'] ?? {})) {
      const nameStart = this.xml.text.indexOf(prefixed.slice(1), cursor);
      const attribute: Attribute = { text: 'true', at: this.#place(nameStart) };
      cursor = nameStart + prefixed.length - 1;
      if (typeof value === 'string') {
        while (!`"'`.includes(this.xml.text[cursor++] ?? '"'));
        attribute.text = this.#decode(value, cursor);
        attribute.valueAt = this.#place(cursor);
        cursor += value.length + 1;
      }
      element.attributes.set(attributeName(prefixed.slice(1)), attribute);
    }

    const body = this.bodies.get(element.at.offset);
    if (body) this.#addRawBody(element, body, escaped);
    else this.fill(element, node[key] as ParsedNode[], cursor, true);
    return element;
  }

  #addRawBody(element: Element, { from, to, end }: RawBody, escaped: boolean): void {
    const { attributes, at } = element;
    const written = this.file.text.slice(from, to);
    if (!written.trim()) return;
    if (element.name === 'svg') {
      for (const name of attributes.keys()) if (!SVG_PROPERTY.test(name)) attributes.delete(name);
      attributes.set('content', { text: this.file.text.slice(at.offset, end), at });
      return;
    }
    // Spaces stand in for the CDATA markers, so that a script's errors keep their columns.
    const bare = written.replace(/^(\s*)<!\[CDATA\[([^]*)\]\]>\s*$/, `$1${' '.repeat(9)}$2`);
    const value = escaped && bare === written ? decodeEntities(written) : bare;
    element.text = { value, at: this.file.at(from) };
  }

  #decode(text: string, start: number): string {
    return decodeEntities(text, (written, index) => {
      const at = this.#place(start + index);
      if (written === '&') {
        const message = 'A bare ampersand (&) is not allowed in XML.';
        this.reporter.error('bare-ampersand', message, at, 'write `&amp;`');
      } else {
        const message = `The entity ${written} is not known. Entities from a DTD are never expanded.`;
        this.reporter.error('unknown-entity', message, at, 'type the character itself');
      }
    });
  }

  #place(offset: number): Place {
    return this.file.at(this.xml.toOriginal(offset));
  }
}

/** The offset of the first tag that is nested too deeply. */
function findTooDeep(text: string): number | undefined {
  let depth = 0;
  for (const tag of text.matchAll(/<[^<>]*>/g)) {
    if (!tag[0].endsWith('/>')) depth += tag[0][1] === '/' ? -1 : 1;
    if (depth > LIMITS.nesting) return tag.index;
  }
  return undefined;
}

/** Reads XML or a `.nemo` file into its top-level elements. Damaged text is repaired first. */
export async function readXml(file: SourceFile, reporter: Reporter): Promise<Element[]> {
  const { text, bodies } = maskXml(file, reporter);
  let xml: WellFormed = { text, toOriginal: (offset) => offset };
  if (!isWellFormed(text)) {
    const { repairXml } = await import('./repair.js');
    xml = repairXml(text, file, reporter);
  }

  let wrapper: ParsedNode;
  try {
    // One wrapper lets a file have several roots, as `.nemo` files do.
    [wrapper] = new XMLParser(OPTIONS).parse(`${WRAPPER}${xml.text}</r>`) as [ParsedNode];
  } catch (error) {
    const { message } = error as Error;
    if (/nested/.test(message)) throw tooDeep(file.at(xml.toOriginal(findTooDeep(xml.text) ?? 0)));
    reporter.error('xml-syntax', `The XML cannot be read: ${message}`, file.at(0));
    return [];
  }

  const top: Element = { name: '', attributes: new Map(), children: [], at: file.at(0) };
  new ElementBuilder(file, xml, bodies, reporter).fill(
    top,
    wrapper['<r'] as ParsedNode[],
    0,
    false,
  );
  const roots = top.children.filter(({ name }) => name === 'nemo');
  for (const { text: stray } of [top, ...roots]) {
    if (stray) reporter.warn('stray-text', 'This text is in no component.', stray.at);
  }
  return top.children.flatMap((element) => (element.name === 'nemo' ? element.children : element));
}
