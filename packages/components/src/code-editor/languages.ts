import { StreamLanguage, type StreamParser } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

const stream = (parser: StreamParser<unknown>): Extension => StreamLanguage.define(parser);
const script = async (typescript: boolean, jsx = false): Promise<Extension> =>
  (await import('@codemirror/lang-javascript')).javascript({ typescript, jsx });

async function jsonWithComments(): Promise<Extension> {
  const { json } = await import('@codemirror/legacy-modes/mode/javascript');
  return stream({ ...json, tokenTable: { property: tags.propertyName } });
}

/** Each language's names, and how to fetch it. */
const LANGUAGES: [names: string, load: () => Promise<Extension>][] = [
  ['javascript js jsx', () => script(false, true)],
  ['typescript ts', () => script(true)],
  ['tsx', () => script(true, true)],
  ['rust rs rhai', async () => (await import('@codemirror/lang-rust')).rust()],
  ['python py', async () => (await import('@codemirror/lang-python')).python()],
  ['go golang', async () => (await import('@codemirror/lang-go')).go()],
  ['html', async () => (await import('@codemirror/lang-html')).html()],
  ['css', async () => (await import('@codemirror/lang-css')).css()],
  ['json', async () => (await import('@codemirror/lang-json')).json()],
  ['jsonc', jsonWithComments],
  ['xml svg nemo', async () => (await import('@codemirror/lang-xml')).xml()],
  ['yaml yml', async () => (await import('@codemirror/lang-yaml')).yaml()],
  ['markdown md', async () => (await import('@codemirror/lang-markdown')).markdown()],
  ['hcl terraform tf', async () => stream((await import('./hcl.js')).hcl)],
  [
    'shell sh bash',
    async () => stream((await import('@codemirror/legacy-modes/mode/shell')).shell),
  ],
  ['sql', async () => stream((await import('@codemirror/legacy-modes/mode/sql')).standardSQL)],
  ['toml', async () => stream((await import('@codemirror/legacy-modes/mode/toml')).toml)],
  ['lua', async () => stream((await import('@codemirror/legacy-modes/mode/lua')).lua)],
];

/** Support for a language. Any other name, or a failed fetch, leaves the text plain. */
export async function loadLanguage(name: string): Promise<Extension> {
  const [, load] = LANGUAGES.find(([names]) => names.split(' ').includes(name.toLowerCase())) ?? [];
  try {
    return (await load?.()) ?? [];
  } catch (error) {
    console.warn(`The language "${name}" could not be fetched.`, error);
    return [];
  }
}
