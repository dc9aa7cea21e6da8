import type { Position } from '../diagnostics/diagnostic.js';
import { detectFormat, type Format } from '../document/files.js';
import { decodeText } from '../text/decode.js';
import { SourceFile } from '../text/source-file.js';
import { cutHcl } from './cut-hcl.js';
import { cutXml } from './cut-xml.js';

export interface FinishedPart {
  /** A whole config, or nothing yet. */
  text: string;
  /** Where the components start that were closed here, and not by their author. */
  open: Position[];
}

/**
 * What is finished of a config that is still being written. A component counts once it has ended
 * or its first child has begun. Only XML and HCL have finished parts.
 */
export function finishedPart(written: string, format?: Format): FinishedPart {
  const { text } = decodeText(written);
  const dialect = format ?? detectFormat(text);
  if (dialect !== 'xml' && dialect !== 'hcl') return { text: '', open: [] };
  const { offset, open } = dialect === 'xml' ? cutXml(text) : cutHcl(text);
  const ends = open.map(({ name }) => (dialect === 'xml' ? `</${name}>` : '\n}')).reverse();
  const file = new SourceFile(text);
  return {
    text: text.slice(0, offset).trimEnd() + ends.join(''),
    open: open.map((opening) => file.position(opening.offset)),
  };
}
