// The script of the playground: what its buttons do. The URL always holds the text.
import type { NemoRadio } from '@nemo-web/components/radio';
import { SAMPLES } from '../shared/samples.js';
import { fromShareHash, toShareHash, type Dialect, type Draft } from '../shared/share-link.js';
import { Converter } from './editing/convert.js';
import { download } from './playground/download.js';
import { Workspace } from './playground/workspace.js';
import { byId, messageOf } from './shell/dom.js';
import { copy, notify, offerUndo } from './shell/notify.js';

const workspace = new Workspace(keepInUrl);
const converter = new Converter();
const choice = byId<NemoRadio>('dialect');

/** A dashboard in YAML has no counterpart in XML or HCL, so each kind keeps its own text. */
const setAside: Record<'yaml' | 'components', Draft> = {
  yaml: SAMPLES['Drill-down in YAML'],
  components: SAMPLES['Live dashboard'],
};
const kindOf = (dialect: Dialect): keyof typeof setAside =>
  dialect === 'yaml' ? 'yaml' : 'components';

function keepInUrl(): boolean {
  try {
    history.replaceState(null, '', toShareHash(workspace.draft));
    return true;
  } catch (error) {
    notify(messageOf(error), 'warning');
    return false;
  }
}

function open(draft: Draft): void {
  workspace.open(draft);
  keepInUrl();
}

function readUrl(): Draft | undefined {
  try {
    return fromShareHash(location.hash);
  } catch (error) {
    notify(messageOf(error), 'warning');
    return undefined;
  }
}

async function switchDialect(): Promise<void> {
  const dialect = choice.value!.toLowerCase() as Dialect;
  setAside[kindOf(workspace.draft.dialect)] = workspace.draft;
  const draft = setAside[kindOf(dialect)];
  if (dialect === 'yaml' || dialect === draft.dialect) return open(draft);
  try {
    open({
      ...draft,
      dialect,
      config: await converter.convert(draft.config, draft.dialect, dialect),
    });
  } catch (error) {
    open(draft);
    notify(messageOf(error), 'warning');
  }
}

function openSample(event: Event): void {
  const name = (event as CustomEvent<{ value: keyof typeof SAMPLES }>).detail.value;
  const before = workspace.draft;
  open(SAMPLES[name]);
  const wasSample = Object.values(SAMPLES).some(
    ({ config, script }) => config === before.config && script === before.script,
  );
  if (!wasSample) offerUndo('The sample replaced your text.', () => open(before));
}

async function share(): Promise<void> {
  if (!keepInUrl()) return;
  await copy(
    location.href,
    'The link is copied. It holds the whole app.',
    'Copy the link from the address bar.',
  );
}

choice.addEventListener('change', switchDialect);
byId('samples').addEventListener('nemo-select', openSample);
byId('share').addEventListener('click', share);
byId('download').addEventListener('click', () => download(workspace.draft));
addEventListener('hashchange', () => {
  const draft = readUrl();
  if (draft) workspace.open(draft);
});
workspace.open(readUrl() ?? SAMPLES['Live dashboard']);
