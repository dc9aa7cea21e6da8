// Times the Rhai engine beside plain JavaScript. Every figure is a first run in a fresh process.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const RUNS = 7;

/** Each script's value, and how many times slower than `plain.mjs` real Rhai 1.24 is on it. */
const SCRIPTS = {
  'integer-loop': { value: 28466223013, rhaiRatio: 11 },
  'recursive-calls': { value: 705432, rhaiRatio: 80 },
  'string-building': { value: 9601400, rhaiRatio: 10 },
  'arrays-maps': { value: 2845824, rhaiRatio: 8 },
};

const runner = fileURLToPath(new URL('./run-once.mjs', import.meta.url));

/** The median time in milliseconds. It runs the built package, as users do: build first. */
function time(subject: 'engine' | 'plain', name: string, expected: number): number {
  const times = Array.from({ length: RUNS }, () => {
    const output = execFileSync(process.execPath, [runner, subject, name], { encoding: 'utf8' });
    const { value, milliseconds } = JSON.parse(output) as { value: number; milliseconds: number };
    if (value !== expected) throw new Error(`${name} gave ${value}, not ${expected}`);
    return milliseconds;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1]!;
}

const rows = Object.entries(SCRIPTS).map(([name, { value, rhaiRatio }]) => {
  const engine = time('engine', name, value);
  const plain = time('plain', name, value);
  const share = engine / plain / rhaiRatio;
  return {
    script: name,
    'engine (ms)': +engine.toFixed(1),
    'plain JavaScript (ms)': +plain.toFixed(1),
    "share of Rhai's time": +share.toFixed(2),
    'target 0.5': share <= 0.5 ? 'met' : 'missed',
  };
});
console.table(rows);
