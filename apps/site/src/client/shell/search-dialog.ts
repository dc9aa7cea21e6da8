import '@nemo-web/components/input';
import '@nemo-web/components/modal';
import { html, render, type TemplateResult } from 'lit';
import { titleOf, type Section } from '../../shared/section.js';
import { fetchJson, messageOf, siteUrl } from './dom.js';
import { createSearch, type Hit } from './search-index.js';

const dialog = Object.assign(document.createElement('nemo-modal'), {
  id: 'search',
  title: 'Search',
});
const field = Object.assign(document.createElement('nemo-input'), {
  icon: 'search',
  accessibleLabel: 'Search the site',
  placeholder: 'A component, a property, a topic…',
});
const results = document.createElement('div');
let search: Promise<(query: string) => Hit[]> | undefined;

function renderHit(hit: Hit): TemplateResult {
  const { url, excerpt } = hit;
  const area = /^(\w+)\//.exec(url)?.[1] ?? '';
  return html`<li>
    <a href=${siteUrl(url)} @click=${() => (dialog.open = false)}>
      <strong>${titleOf(hit)}</strong> <small>${area}</small>
      <span
        >${excerpt.map((piece, index) => (index % 2 ? html`<mark>${piece}</mark>` : piece))}</span
      >
    </a>
  </li>`;
}

async function update(): Promise<void> {
  let hits: Hit[] = [];
  let status: string;
  try {
    search ??= fetchJson<Section[]>('search.json').then(createSearch);
    hits = (await search)(field.value);
    status =
      hits.length > 0
        ? 'Enter opens the first result. Up and Down move.'
        : `Nothing matches “${field.value}”.`;
    if (!field.value.trim()) status = 'The guide, every component and the examples are searched.';
  } catch (error) {
    search = undefined;
    status = `The index could not be fetched. ${messageOf(error)}`;
  }
  render(
    html`<ul>
        ${hits.map(renderHit)}
      </ul>
      <p role="status">${status}</p>`,
    results,
  );
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops: HTMLElement[] = [field, ...results.querySelectorAll('a')];
  stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)!.focus();
}

field.addEventListener('input', update);
field.addEventListener('nemo-submit', async () => {
  await update();
  results.querySelector('a')?.click();
});
dialog.addEventListener('keydown', moveFocus);
dialog.append(field, results);
document.body.append(dialog);

export async function openSearch(): Promise<void> {
  dialog.open = true;
  void update();
  await dialog.updateComplete;
  field.focus();
  field.select();
}
