/** How the time and memory of reading grow with the input. */
import { GCProfiler, getHeapStatistics } from 'node:v8';
import * as read from '../../../../scripts/support/inputs/readers.js';
import { processorTime, times, type Reader } from '../../../../scripts/support/inputs/readers.js';
import { percentile, verdict } from '../data/contest.js';

const ROUNDS = 5;
/** Ten times the input would take a hundred times as much, were the work quadratic. */
const MOST_GROWTH = 15;

const dashboard = (pages: number, rest = ''): string =>
  `version: v1\napp: {name: A}\nstart: p0\npages:\n${times(pages, (n) => `  p${n}: {title: A, data: {command: ls}, view: {type: yaml}}`)}\n${rest}`;
const component = (n: number): string =>
  `component "c${n}" {\n  type = "label"\n  text = "Host ${n}"\n}`;

/** A reader, the smaller number of items, and a text of any number of them. */
const INPUTS: Record<string, [Reader, number, (count: number) => string]> = {
  'XML components': [
    read.config,
    4000,
    (count) => times(count, (n) => `<label text="Host ${n}"/>`),
  ],
  'XML sources and bindings': [
    read.config,
    1000,
    (count) =>
      `<data>${times(count, (n) => `<source name="s${n}" type="timer"/>`)}</data>${times(count, (n) => `<label bind-text="data.s${n}"/>`)}`,
  ],
  'XML spaces in a text': [
    read.config,
    100_000,
    (count) => `<label>a${' '.repeat(count)}b</label>`,
  ],
  'HCL components': [read.config, 4000, (count) => times(count, component)],
  'HCL attributes': [
    read.config,
    4000,
    (count) => `locals {\n${times(count, (n) => `a${n} = 1`)}\n}`,
  ],
  'YAML pages': [read.config, 200, dashboard],
  'YAML globals': [
    read.config,
    2000,
    (count) => dashboard(1, `globals:\n${times(count, (n) => `  g${n}: 1`)}`),
  ],
  'Template tags': [read.template, 5000, (count) => '{{ a + 1 }}'.repeat(count)],
  'Script functions': [read.script, 3000, (count) => times(count, (n) => `fn f${n}(a) { a + 1 }`)],
  'Script variables': [
    read.script,
    4000,
    (count) => `let a = 1; ${times(count, (n) => `let v${n} = a;`)}`,
  ],
  'CSV rows': [
    read.data('csv'),
    10_000,
    (count) => `a,b,c\n${times(count, (n) => `"Host ${n}",${n}.5,true`)}`,
  ],
  'JSON rows': [read.data('json'), 20_000, (count) => `[${times(count, (n) => `{"a": ${n}},`)} 1]`],
  'JSON rows with NaN': [read.data('json'), 10_000, (count) => `[${'{"a": NaN},'.repeat(count)}]`],
  'JSONL rows': [read.data('jsonl'), 20_000, (count) => times(count, (n) => `{"a": ${n}}`)],
  'YAML rows': [
    read.data('yaml'),
    2000,
    (count) => times(count, (n) => `- name: h${n}\n  load: 1.5`),
  ],
  'YAML keys': [read.data('yaml'), 3000, (count) => times(count, (n) => `k${n}: 1`)],
  'YAML aliases': [read.data('yaml'), 900, (count) => `- &a {b: 1}\n${'- *a\n'.repeat(count)}`],
  'TOML rows': [read.data('toml'), 5000, (count) => times(count, (n) => `[[a]]\nb = ${n}`)],
  'Theme scopes': [
    read.theme,
    1500,
    (count) =>
      `{"tokenColors": [${times(count, (n) => `{"scope": "a${n}", "settings": {"foreground": "#fff"}},`)}]}`,
  ],
  Rules: [
    read.rules,
    50,
    (count) => `[${times(count, (n) => `{"matchers": "a > ${n} and b matches 'c${n}'"},`)}]`,
  ],
};

type Cost = Record<'ms' | 'bytes', number>;

/** Memory is all that was allocated, which bounds the peak and does not depend on when it is freed. */
async function costOf(reader: Reader, text: string): Promise<Cost> {
  const profiler = new GCProfiler();
  profiler.start();
  const [heap, start] = [getHeapStatistics().used_heap_size, processorTime()];
  await reader(text);
  const ms = processorTime() - start;
  const kept = getHeapStatistics().used_heap_size - heap;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) =>
        beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return { ms, bytes: freed.reduce((sum, bytes) => sum + bytes, kept) };
}

const rows: Record<string, object> = {};
for (const [name, [reader, count, make]] of Object.entries(INPUTS)) {
  const [small, large] = [make(count), make(count * 10)];
  await reader(large);
  const rounds: Record<'few' | 'many', Cost>[] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push({ few: await costOf(reader, small), many: await costOf(reader, large) });
  const median = (size: 'few' | 'many', cost: 'ms' | 'bytes'): number =>
    percentile(
      rounds.map((round) => round[size][cost]),
      0.5,
    );
  const growth = (cost: 'ms' | 'bytes'): number =>
    +(median('many', cost) / median('few', cost)).toFixed(1);
  rows[name] = {
    items: count * 10,
    ms: Math.round(median('many', 'ms')),
    'time ×': growth('ms'),
    'memory ×': growth('bytes'),
    result: verdict(Math.max(growth('ms'), growth('bytes')) <= MOST_GROWTH),
  };
}
console.log(
  `\nTen times the input (medians of processor time; at most ${MOST_GROWTH} times the time and memory)`,
);
console.table(rows);
