// The script of the home page: a config beside the app that it makes.
import '@nemo-web/components/code-editor';
import type { NemoCodeEditor } from '@nemo-web/components/code-editor';
import type { NemoRadio } from '@nemo-web/components/radio';
import '@nemo-web/runtime';
import type { NemoApp } from '@nemo-web/runtime';
import { toShareHash } from '../shared/share-link.js';
import { Assistance } from './editing/assistance.js';
import { Converter } from './editing/convert.js';
import { afterTyping } from './editing/debounce.js';
import { apiFiles, fetchFrom } from './editing/simulated-api.js';
import { byId, messageOf } from './shell/dom.js';
import { notify } from './shell/notify.js';

const editor = byId<NemoCodeEditor>('config');
const choice = byId<NemoRadio>('dialect');
const app = byId<NemoApp>('preview');
const assistance = new Assistance(editor);
const converter = new Converter();
let dialect: 'xml' | 'hcl' = 'xml';

async function run(): Promise<void> {
  const config = editor.value;
  Object.assign(app, { config, format: dialect });
  await app.ready;
  assistance.show(app.diagnostics);
  byId<HTMLAnchorElement>('continue').hash = toShareHash({ dialect, config, script: '' });
}

async function convert(): Promise<void> {
  const wanted = choice.value === 'HCL' ? 'hcl' : 'xml';
  try {
    editor.value = await converter.convert(editor.value, dialect, wanted);
    editor.language = dialect = wanted;
    byId('file-name').textContent = `app.${dialect}`;
    await run();
  } catch (error) {
    choice.value = dialect.toUpperCase();
    notify(messageOf(error), 'warning');
  }
}

app.fetch = fetchFrom(apiFiles);
editor.addEventListener('input', afterTyping(run));
choice.addEventListener('change', convert);
void run();
