import { ALL_CAPTURES } from '../dashboard/scope.js';
import type { DataSpec, SourceUse } from '../dashboard/spec.js';
import { suggest } from '../diagnostics/suggest.js';
import { createElement, type Element } from '../document/element.js';
import type { Json } from '../spec.js';
import { isObject, own } from '../values.js';
import type { Entry } from './entry.js';
import { readPathOf, Templates, type Names } from './templates.js';

type Options = Record<string, Json | undefined>;
/** The type of a source or a sink, and its options. */
type Lowered = [type: string, options: Options];

export const KINDS = ['cli', 'http', 'script', 'stream'];
export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD'];
export const FORMATS = ['raw', 'lines', 'json', 'jsonl', 'yaml', 'toml', 'csv'];
const SHARED_KEYS = 'type adapter id optional items timeout cache refresh_interval';
const COMMAND_KEYS = 'command args shell working_dir env';
const REQUEST_KEYS = 'url method headers params body';
const STREAM_KEYS = 'websocket file headers buffer_size buffer_time follow';
const DEFAULT_BUFFER = 100;

/** Reads the options of one source or sink. */
class OptionReader {
  readonly templates: Templates;

  constructor(
    private readonly names: Names,
    private readonly hasRow: boolean,
  ) {
    this.templates = new Templates(names);
  }

  text(entry: Entry): string | undefined {
    return this.templates.read(entry, this.hasRow);
  }

  command(entry: Entry, key = 'command'): Lowered {
    const args = entry
      .get('args')
      .items()
      .map((arg) => this.text(arg) ?? '');
    return [
      'command',
      {
        command: this.text(entry.need(key)),
        args,
        shell: entry.get('shell').flag(),
        working_dir: this.text(entry.get('working_dir')),
        env: this.textMap(entry.get('env')),
        timeout: entry.get('timeout').duration(),
      },
    ];
  }

  request(entry: Entry): Lowered {
    const body = entry.get('body');
    return [
      'http',
      {
        url: this.address(entry.need('url')),
        method: entry.get('method').choice(METHODS) ?? 'GET',
        headers: this.textMap(entry.get('headers')),
        params: this.textMap(entry.get('params')),
        [typeof body.value === 'string' ? 'body_text' : 'body']:
          this.templates.readAll(body, this.hasRow) || undefined,
        timeout: entry.get('timeout').duration(),
      },
    ];
  }

  /** A global at the start goes in now, as the host decides where the request runs and what is secret. */
  address(entry: Entry): string | undefined {
    return this.text(entry)?.replace(/^\{\{\s*(?:globals\.)?(\w+)\s*\}\}/, (tag, name: string) => {
      const value = own(this.names.globals, name);
      return typeof value === 'string' && !/[{}]/.test(value) ? value : tag;
    });
  }

  textMap(entry: Entry): Json | undefined {
    const members = entry.members().filter(({ exists }) => exists);
    return members.length > 0
      ? Object.fromEntries(members.map((member) => [member.key, this.text(member) ?? '']))
      : undefined;
  }

  /** For a script, which may read anything. */
  useEverything(): void {
    this.templates.use(['globals']);
    this.templates.use([ALL_CAPTURES]);
  }
}

/** Turns a dashboard's data and actions into the app's sources and sinks. */
export class Connections {
  readonly elements: Element[] = [];
  /** The types of source that adapters supply. */
  readonly addedTypes: string[] = [];
  readonly #taken = new Set<string>();

  constructor(private readonly names: Names) {}

  /** A log shows a stream's lines as they are. For any other view, a line of JSON is a record. */
  data(page: string, entry: Entry, isLog: boolean): DataSpec {
    const timing = {
      cache: entry.get('cache').duration(),
      refresh: entry.get('refresh_interval').duration(),
    };
    if (!entry.has('sources'))
      return { sources: entry.exists ? this.#source('main', page, entry, isLog) : [], ...timing };

    entry.allow('type sources merge items cache refresh_interval');
    const listed = entry.get('sources').items();
    if (listed.length === 0)
      entry.get('sources').error('missing-attribute', '`sources` needs at least one source.');
    const ids = new Set<string>();
    const sources = listed.flatMap((source, index) => {
      const id = source.get('id').text() ?? String(index + 1);
      if (ids.has(id))
        source.get('id').error('duplicate-name', `Two sources have the id \`${id}\`.`);
      ids.add(id);
      for (const key of ['cache', 'refresh_interval'].filter((key) => source.has(key)))
        source
          .get(key)
          .warn(
            'not-supported',
            `\`${key}\` is not supported on one of several sources.`,
            'put it beside `sources`',
          );
      return this.#source(id, `${page}_${id}`, source, isLog);
    });
    return {
      sources,
      merge: entry.get('merge').flag(),
      items: readPathOf(entry.get('items')),
      ...timing,
    };
  }

  /** Declares what an action runs, and returns the sink's name. */
  sink(name: string, kind: 'command' | 'http' | 'script', action: Entry): string {
    const reader = new OptionReader(this.names, true);
    const lower = (): Lowered => {
      if (kind === 'command') return reader.command(action);
      if (kind === 'http')
        return reader.request(action.get('http').allow(`${REQUEST_KEYS} timeout`));
      reader.useEverything();
      reader.templates.use(['row']);
      return [
        'lua',
        { script: action.need('script').text(), timeout: action.get('timeout').duration() },
      ];
    };
    return this.#declare('sink', name, lower(), reader, action.get(kind));
  }

  #source(id: string, name: string, entry: Entry, isLog: boolean): SourceUse[] {
    const reader = new OptionReader(this.names, false);
    const kind = this.#kindOf(entry);
    if (!kind) return [];
    const buffer =
      kind === 'stream' ? (entry.get('buffer_size').count() ?? DEFAULT_BUFFER) : undefined;
    const [type, options] = buffer
      ? this.#stream(entry, reader, buffer, isLog)
      : this.#fetched(kind, entry, reader);
    const items = readPathOf(entry.get('items'));
    const all = { ...options, items: items === '$' ? undefined : items };
    const declared = this.#declare('source', name, [type, all], reader, entry);
    const optional = entry.get('optional').flag();
    const buffer_time = buffer ? this.#bufferTime(entry) : undefined;
    return [{ id, name: declared, optional, buffer, buffer_time }];
  }

  #bufferTime(stream: Entry): number | undefined {
    const entry = stream.get('buffer_time');
    const seconds = entry.duration();
    if (seconds === undefined || !stream.has('file')) return seconds;
    const message = '`buffer_time` is not supported for a file, whose lines have no time.';
    return entry.warn('not-supported', message, 'set `buffer_size`');
  }

  #kindOf(entry: Entry): string | undefined {
    const given = entry.get(
      entry.has('adapter') && entry.get('type').value !== 'stream' ? 'adapter' : 'type',
    );
    const known = [...KINDS, ...this.addedTypes];
    const implied = {
      url: 'http',
      script: 'script',
      websocket: 'stream',
      file: 'stream',
      command: 'cli',
    };
    const kind = given.text() ?? Object.entries(implied).find(([key]) => entry.has(key))?.[1];
    if (kind === undefined) return void entry.need('type', suggest('', known));
    if (known.includes(kind)) return kind;
    return given.error(
      'unknown-type',
      `There is no type of source \`${kind}\`.`,
      suggest(kind, known),
    );
  }

  #fetched(kind: string, entry: Entry, reader: OptionReader): Lowered {
    if (kind === 'http') return reader.request(entry.allow(`${SHARED_KEYS} ${REQUEST_KEYS}`));
    if (!KINDS.includes(kind)) {
      const members = entry.members().filter(({ key }) => !SHARED_KEYS.split(' ').includes(key));
      return [
        kind,
        Object.fromEntries(
          members.map((member) => [member.key, reader.templates.readAll(member, false)]),
        ),
      ];
    }
    const isScript = kind === 'script';
    entry.allow(`${SHARED_KEYS} format ${isScript ? 'script args working_dir env' : COMMAND_KEYS}`);
    if (isScript) reader.useEverything();
    const [type, options] = reader.command(entry, isScript ? 'script' : 'command');
    return [
      type,
      { ...options, format: entry.get('format').choice(FORMATS), is_script: isScript || undefined },
    ];
  }

  #stream(entry: Entry, reader: OptionReader, history: number, isLog: boolean): Lowered {
    entry.allow(`${SHARED_KEYS} ${COMMAND_KEYS} ${STREAM_KEYS}`);
    if (entry.has('file'))
      return ['file', { path: reader.text(entry.need('file')), format: 'lines', watch: true }];
    if (entry.has('websocket'))
      return [
        'websocket',
        {
          url: reader.address(entry.need('websocket')),
          headers: reader.textMap(entry.get('headers')),
          history,
        },
      ];
    const [type, options] = reader.command(entry);
    return [type, { ...options, stream: true, format: isLog ? 'raw' : undefined, history }];
  }

  #declare(
    kind: string,
    wanted: string,
    [type, options]: Lowered,
    { templates }: OptionReader,
    entry: Entry,
  ): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(`${kind} ${name}`); count++) name = `${wanted}_${count}`;
    this.#taken.add(`${kind} ${name}`);
    // What lacks its one necessary option has been reported.
    const isWhole = isObject(entry.value) || kind === 'sink';
    if (
      isWhole &&
      ['command', 'url', 'path', 'script'].every((key) => !(key in options) || options[key])
    ) {
      const values = {
        ...options,
        name,
        type,
        scope: { ...templates.scope },
        inputs: templates.inputs,
      };
      this.elements.push(createElement(kind, entry.keyAt, values));
    }
    return name;
  }
}
