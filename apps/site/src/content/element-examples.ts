import { basename, dirname } from 'node:path';
import { readSource, sourceFiles } from '../../../../scripts/support/files.js';

export interface ElementExample {
  title: string;
  /** Markdown. */
  note: string;
  xml: string;
}

export interface ExampleFile {
  /** The folder that it is in, which is its place in the navigation. */
  group: string;
  examples: ElementExample[];
}

/** Each example starts with a comment on a line of its own: a title, a full stop, and a note. */
function splitExamples(text: string): ElementExample[] {
  return text
    .split(/^<!-- /m)
    .slice(1)
    .map((part) => {
      const [, title, note, xml] = /^(.*?)\. ?(.*?) ?-->\r?\n([^]*)$/.exec(part) ?? [];
      if (!title) throw new Error(`An example must start with "<!-- Title. Note -->": ${part}`);
      return { title, note: note!, xml: xml!.trim() };
    });
}

/** The written examples, by their element's name. The HTML and HCL forms are derived from them. */
export function readElementExamples(): Map<string, ExampleFile> {
  return new Map(
    sourceFiles('apps/site/content/elements').map((path) => [
      basename(path, '.xml'),
      { group: basename(dirname(path)), examples: splitExamples(readSource(path)) },
    ]),
  );
}
