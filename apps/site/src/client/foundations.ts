// The script of the foundations page: its list of icons.
import '@nemo-web/components/button';
import '@nemo-web/components/icon';
import '@nemo-web/components/input';
import type { NemoInput } from '@nemo-web/components/input';
import { html, nothing, render, type TemplateResult } from 'lit';
import { byId, fetchJson } from './shell/dom.js';
import { copy } from './shell/notify.js';

const BATCH = 48;
const query = byId<NemoInput>('icon-query');
const icons = Object.entries(await fetchJson<Record<string, string[]>>('icons.json'));

function renderIcon(name: string): TemplateResult {
  const onClick = (): Promise<void> => copy(name, `Copied “${name}”.`, `Could not copy “${name}”.`);
  return html`<button @click=${onClick}>
    <nemo-icon name=${name} size="lg"></nemo-icon>${name}
  </button>`;
}

function show(limit: number): void {
  const text = query.value.trim().toLowerCase();
  const named = icons.filter(([name]) => name.includes(text.replaceAll(' ', '-')));
  const tagged = icons.filter(([, tags]) => tags.some((tag) => tag.includes(text)));
  const names = [...new Set([...named, ...tagged].map(([name]) => name))];
  const shown = names.slice(0, limit);
  const more = html`<nemo-button size="sm" @click=${() => show(limit + BATCH * 2)}
    >Show more</nemo-button
  >`;
  render(
    html`<div class="icons">${shown.map(renderIcon)}</div>
      <p class="caption">
        <span role="status">${shown.length} of ${names.length.toLocaleString('en')} icons</span>
        ${names.length > limit ? more : nothing}
      </p>`,
    byId('icon-list'),
  );
}

query.addEventListener('input', () => show(BATCH));
show(BATCH);
