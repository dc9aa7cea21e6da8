// Plain JavaScript, so that no loader shares the process that is being timed.
import { readFileSync } from 'node:fs';
import { Engine } from '@nemo-web/script';
import { plain } from './plain.mjs';

const [subject, name] = process.argv.slice(2);
const text = readFileSync(new URL(`./${name}.rhai`, import.meta.url), 'utf8');
const run =
  subject === 'plain'
    ? plain[name]
    : () => new Engine({ limits: { operations: Infinity } }).eval(text);

const start = performance.now();
const value = run();
console.log(JSON.stringify({ value, milliseconds: performance.now() - start }));
