import { dirname, resolve } from 'node:path';
import { nodesOf, own, type AppSpec, type Json, type JsonObject } from '@nemo-web/config';
import { isObject, suggest } from '@nemo-web/config/internal';
import {
  combineSources,
  panesOf,
  fieldReader,
  inputsFor,
  type DashboardSpec,
  type FieldSpec,
} from '@nemo-web/config/internal/dashboard';
import { readSource } from '@nemo-web/gateway/internal';
import { exportRows } from '@nemo-web/components/internal/table-export';
import { Option, type Command } from 'commander';
import { checkFile } from '../check-file.js';
import { needTarget } from '../project.js';
import { hasErrors, printDiagnostics } from '../terminal/diagnostics.js';
import { EXIT, Failure } from '../terminal/exit.js';
import { pairOption, varOption } from '../terminal/options.js';

interface TestOptions {
  page?: string;
  source?: string;
  format: 'json' | 'csv';
  context?: Record<string, string>;
  var?: Record<string, string>;
}

interface Result {
  rows: Json;
  columns?: FieldSpec[];
}

/** Milliseconds for which a stream is collected. */
const LISTEN_TIME = 1500;

/** `--context pods.metadata.name=web` stands for part of a captured row. */
function capturesOf(pairs: Record<string, string> = {}): JsonObject {
  const captures = Object.create(null) as JsonObject;
  for (const [path, value] of Object.entries(pairs)) {
    const keys = path.split('.');
    let parent = captures;
    for (const key of keys.slice(0, -1))
      parent = isObject(parent[key])
        ? parent[key]
        : (parent[key] = Object.create(null) as JsonObject);
    parent[keys.at(-1)!] = value;
  }
  return captures;
}

function missing(kind: string, name: string, known: string[]): Failure {
  return new Failure(
    [`No ${kind} is named \`${name}\``, suggest(name, known)].filter(Boolean).join(': '),
  );
}

async function fetchSource(
  spec: AppSpec,
  name: string,
  folder: string,
  options: TestOptions,
): Promise<Json> {
  const source = spec.sources.find((each) => each.name === name);
  if (!source)
    throw missing(
      'source',
      name,
      spec.sources.map((each) => each.name),
    );
  const variables = {
    fixed: { globals: {}, env: {} },
    captures: capturesOf(options.context),
    extras: { page: { id: options.page ?? name } },
  };
  const isStream = Boolean(source.options.scope && source.options.history);
  try {
    const messages = await readSource(source, {
      folder,
      inputs: inputsFor(source, variables),
      listen: isStream ? LISTEN_TIME : undefined,
    });
    return isStream ? messages : messages[0]!;
  } catch (error) {
    const { message } = error as Error;
    throw new Failure(`${name}: ${message}${howToSupply(message)}`);
  }
}

/** Where the value that a message misses has to come from. */
function howToSupply(message: string): string {
  const [, name] = /`([^`]+)` is not defined/.exec(message) ?? [];
  if (!name) return '';
  if (name.startsWith('env.')) return ` Set ${name.slice('env.'.length)} in the environment.`;
  if (name.startsWith('globals.')) return ' Give it with --var name=value.';
  return ` Give it with --context ${name.replace(/^context\./, '')}=VALUE.`;
}

async function fetchPage(
  spec: AppSpec,
  id: string,
  folder: string,
  options: TestOptions,
): Promise<Result> {
  const definition = nodesOf(spec).find(({ type }) => type === 'dashboard')?.props.definition;
  const pages = (definition as unknown as DashboardSpec | undefined)?.pages ?? {};
  const page = own(pages, id);
  if (!page) throw missing('page', id, Object.keys(pages));
  const values = page.data.sources.map(({ name, optional }) =>
    fetchSource(spec, name, folder, options).catch((error: Error) =>
      optional ? void console.error(error.message) : Promise.reject(error),
    ),
  );
  const { rows } = combineSources(page.data, await Promise.all(values));
  return { rows, columns: panesOf(page.view).find((pane) => pane.type === 'table')?.columns };
}

function toCsv({ rows, columns }: Result): string {
  const list = Array.isArray(rows) ? rows : [rows];
  if (columns)
    return exportRows(
      list,
      columns.map((field) => ({ key: field.label, label: field.label, read: fieldReader(field) })),
      'csv',
    );
  const records = list.map((row) => (isObject(row) ? row : { value: row }));
  const keys = [...new Set(records.flatMap(Object.keys))];
  return exportRows(
    records,
    keys.map((key) => ({ key, label: key, read: (row) => own(row as JsonObject, key) })),
    'csv',
  );
}

async function test(given: string, options: TestOptions): Promise<void> {
  const { page, source, format } = options;
  if (page === undefined && source === undefined)
    throw new Failure('Name what to fetch with --page or --source.', EXIT.wrongCall);
  const { file } = await needTarget(given);
  const { spec, diagnostics } = await checkFile(file, options.var);
  printDiagnostics(diagnostics);
  if (!spec || hasErrors(diagnostics)) throw new Failure('Nothing was fetched.');
  const folder = resolve(dirname(file));
  const result =
    page === undefined
      ? { rows: await fetchSource(spec, source!, folder, options) }
      : await fetchPage(spec, page, folder, options);
  process.stdout.write(
    format === 'csv' ? toCsv(result) : `${JSON.stringify(result.rows, null, 2)}\n`,
  );
}

export function addTest(program: Command): void {
  program
    .command('test')
    .description('fetch the rows of a page or a source and print them, with no browser')
    .argument('<file>')
    .addOption(new Option('--page <id>', "a dashboard's page").conflicts('source'))
    .option('--source <name>', 'a source')
    .addOption(
      new Option('--format <format>', 'how to print the rows')
        .choices(['json', 'csv'])
        .default('json'),
    )
    .addOption(pairOption('--context <name=value>', 'set a captured value'))
    .addOption(varOption())
    .addHelpText(
      'after',
      '\nExample:\n  nemo test kubernetes.yaml --page pods --context namespace=shop',
    )
    .action(test);
}
