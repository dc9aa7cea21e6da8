// The script of the theme studio.
import '@nemo-web/components/alert';
import type { NemoButton } from '@nemo-web/components/button';
import type { NemoInput } from '@nemo-web/components/input';
import type { NemoRadio } from '@nemo-web/components/radio';
import '@nemo-web/components/select';
import type { NemoSelect } from '@nemo-web/components/select';
import type { NemoSwitch } from '@nemo-web/components/switch';
import '@nemo-web/runtime';
import type { NemoApp } from '@nemo-web/runtime';
import {
  themeSlug,
  writeTheme,
  type Mode,
  type ThemeDiagnostic,
  type ThemeFormat,
} from '@nemo-web/themes';
import { loadTheme } from '@nemo-web/themes/load';
import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { propertyOf, tokensOf } from '../shared/contrast.js';
import { apiFiles, fetchFrom } from './editing/simulated-api.js';
import { byId, messageOf, saveFile } from './shell/dom.js';
import { followMode } from './shell/mode.js';
import { notify, offerUndo } from './shell/notify.js';
import { problemText } from './shell/problem-text.js';
import { Design } from './studio/design.js';
import { renderReport } from './studio/report.js';
import { ThemeFiles } from './studio/theme-files.js';

const ROLES = [
  'background',
  'surface',
  'foreground',
  'border',
  'primary',
  'accent',
  'success',
  'warning',
  'danger',
  'info',
  'chart-1',
  'chart-2',
];
const EXTENSIONS: Record<ThemeFormat, string> = { json: 'json', css: 'css', tokens: 'tokens.json' };

const app = byId<NemoApp>('preview');
const modeChoice = byId<NemoRadio>('mode');
const builtIn = byId<NemoSelect>('built-in');
const variant = byId<NemoSelect>('variant');
const repair = byId<NemoSwitch>('repair');
const nameField = byId<NemoInput>('theme-name');
const fileField = byId<HTMLInputElement>('theme-file');

let design = new Design();
let mode: Mode = 'light';
let files: ThemeFiles | undefined;

function colorField(role: string, color: string): TemplateResult {
  const onInput = ({ target }: Event): void => {
    design.set(mode, role, (target as HTMLInputElement).value);
    draw();
  };
  return html`<label
    ><input type="color" .value=${live(color.slice(0, 7))} @input=${onInput} />${role}</label
  >`;
}

function draw(): void {
  const { theme } = design;
  const tokens = tokensOf(theme, mode);
  // An app that names no theme takes the tokens around it.
  const { style } = byId('stage');
  for (const property of [...style]) style.removeProperty(property);
  for (const [property, value] of Object.entries(tokens)) style.setProperty(property, value);
  app.mode = mode;

  modeChoice.value = mode === 'dark' ? 'Dark' : 'Light';
  nameField.value = design.name;
  byId<NemoButton>('reset').disabled = !design.isChanged;
  render(
    ROLES.map((role) => colorField(role, tokens[propertyOf(role)]!)),
    byId('colors'),
  );
  render(renderReport(theme, mode, design.adjustments), byId('report'));
}

function replaceDesign(next: Design): void {
  const before = design;
  design = next;
  draw();
  if (!before.isChanged) return;
  offerUndo('Your changes to the colours were put aside.', () => {
    design = before;
    draw();
  });
}

function showMessages(diagnostics: ThemeDiagnostic[]): void {
  const alerts = diagnostics.map((each) => {
    const place = [each.file, each.line].filter(Boolean).join(':');
    return html`<nemo-alert variant=${each.severity} .title=${place}
      ><span>${problemText(each)}</span></nemo-alert
    >`;
  });
  render(alerts, byId('messages'));
}

/** A file that cannot be read leaves the last theme in place. */
function importFiles(dropped: ThemeFiles, wanted?: string): void {
  const contrast = repair.checked ? undefined : 'exact';
  const { theme, diagnostics, names, adjustments } = dropped.import({ variant: wanted, contrast });
  showMessages(diagnostics);
  if (!theme) return;
  files = dropped;
  builtIn.value = '';
  repair.visible = true;
  Object.assign(variant, { options: names, value: wanted ?? names[0], visible: names.length > 2 });
  mode = theme.mode ?? mode;
  replaceDesign(new Design(theme, adjustments));
}

async function openFiles(list: FileList | null | undefined): Promise<void> {
  if (!list?.length) return;
  try {
    importFiles(await ThemeFiles.read([...list]));
  } catch (error) {
    notify(`That could not be read as a file. ${messageOf(error)}`, 'warning');
  }
  // The same file can be chosen again after it has been edited.
  fileField.value = '';
}

async function openBuiltIn(): Promise<void> {
  const name = builtIn.value!;
  const theme = await loadTheme(name);
  if (name !== builtIn.value) return;
  variant.visible = repair.visible = false;
  showMessages([]);
  replaceDesign(new Design(theme));
}

function exportTheme(event: Event): void {
  const format = (event as CustomEvent<{ value: ThemeFormat }>).detail.value;
  const { theme } = design;
  saveFile(`${themeSlug(theme.name)}.${EXTENSIONS[format]}`, writeTheme(theme, format));
}

function acceptDrops(): void {
  const handle = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    byId('drop').classList.toggle('ready', event.type === 'dragover');
    if (event.type === 'drop') void openFiles(event.dataTransfer.files);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, handle);
}

app.fetch = fetchFrom(apiFiles);
acceptDrops();
fileField.addEventListener('change', () => openFiles(fileField.files));
builtIn.addEventListener('change', openBuiltIn);
for (const control of [variant, repair]) {
  control.addEventListener('change', () => files && importFiles(files, variant.value));
}
nameField.addEventListener('input', () => (design.name = nameField.value));
modeChoice.addEventListener('change', () => {
  mode = modeChoice.value === 'Dark' ? 'dark' : 'light';
  draw();
});
byId('reset').addEventListener('click', () => replaceDesign(design.unchanged()));
byId('export').addEventListener('nemo-select', exportTheme);
followMode((pageMode) => {
  mode = pageMode;
  draw();
});
