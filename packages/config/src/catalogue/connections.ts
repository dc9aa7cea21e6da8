import type { Schema } from './catalogue.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD'];
const FILE_FORMATS = ['raw', 'lines', 'json', 'jsonl', 'yaml', 'toml', 'csv'];

const request = { url: 'text', method: METHODS, headers: 'json', timeout: 'duration' } as const;
const socket = { url: 'text', protocols: 'list', headers: 'json' } as const;
const broker = {
  url: 'text',
  username: 'text',
  password: 'text',
  tls: 'boolean',
  ca: 'text',
  cert: 'text',
  private_key: 'text',
} as const;
const mqtt = {
  ...broker,
  host: 'text',
  port: 'number',
  client_id: 'text',
  qos: 'number',
  version: ['3.1.1', '5'],
} as const;
const nats = { ...broker, token: 'text' } as const;

function source(properties: Schema['properties'], rest?: Partial<Schema>): Schema {
  return {
    ...rest,
    properties: { ...properties, items: 'text', history: 'number', key: 'text' },
    aliases: { ...(properties.interval && { refresh: 'interval' }), ...rest?.aliases },
  };
}

function sink(properties: Schema['properties'], required: string): Schema {
  return {
    properties: { ...properties, payload_on: 'any', payload_off: 'any', field: 'text' },
    required: [required],
  };
}

/** The options that may depend on live data. None of them can name a host or a program. */
export const LIVE_OPTIONS =
  'url headers body args path send payload topic topics channel channels subject subjects'.split(
    ' ',
  );

/** The options of each type of source and sink. */
export const CONNECTIONS: Record<'source' | 'sink', Readonly<Record<string, Schema>>> = {
  source: {
    timer: source({ interval: 'duration', payload: 'json', immediate: 'boolean' }),
    http: source({ ...request, interval: 'duration', body: 'json' }, { required: ['url'] }),
    // What a gateway sends to the browser in place of a source that it runs.
    gateway: source({ inputs: 'json' }),
    websocket: source({ ...socket, send: 'json' }, { required: ['url'] }),
    sse: source({ url: 'text', headers: 'json', events: 'list' }, { required: ['url'] }),
    mqtt: source(
      { ...mqtt, topics: 'list' },
      { required: ['topics'], aliases: { topic: 'topics' } },
    ),
    redis: source(
      { ...broker, channels: 'list', patterns: 'list' },
      { aliases: { channel: 'channels' } },
    ),
    nats: source(
      { ...nats, subjects: 'list' },
      { required: ['subjects'], aliases: { subject: 'subjects' } },
    ),
    file: source(
      {
        path: 'text',
        format: FILE_FORMATS,
        encoding: 'text',
        watch: 'boolean',
        interval: 'duration',
      },
      { required: ['path'] },
    ),
    command: source(
      {
        command: 'text',
        args: 'list',
        format: FILE_FORMATS,
        interval: 'duration',
        timeout: 'duration',
        stream: 'boolean',
        working_dir: 'text',
        env: 'json',
      },
      { required: ['command'] },
    ),
  },
  sink: {
    mqtt: sink({ ...mqtt, topic: 'text', retain: 'boolean' }, 'topic'),
    redis: sink({ ...broker, channel: 'text' }, 'channel'),
    nats: sink({ ...nats, subject: 'text' }, 'subject'),
    http: sink({ ...request, encoding: ['json', 'form', 'multipart', 'none'] }, 'url'),
    gateway: { properties: { inputs: 'json' } },
    websocket: sink(socket, 'url'),
  },
};
