// The script of every page.
import '@nemo-web/components/theme-picker';
import 'site:tokens.css';
import '../styles/base.css';
import '../styles/frame.css';
import '../styles/article.css';
import '../styles/home.css';
import '../styles/tools.css';
import loaders from 'site:elements';
import { byId } from './shell/dom.js';
import { followMode } from './shell/mode.js';

function defineElements(): void {
  const tags = Array.from(
    document.querySelectorAll(':not(:defined)'),
    ({ localName }) => localName,
  );
  for (const tag of new Set(tags)) void loaders[tag]?.();
  if (tags.includes('nemo-app')) void import('@nemo-web/runtime');
}

function listenForSearch(): void {
  const open = async (): Promise<void> => (await import('./shell/search-dialog.js')).openSearch();
  const button = byId('open-search');
  button.addEventListener('click', open);
  if (/Mac|iPhone|iPad/.test(navigator.platform)) button.querySelector('kbd')!.textContent = '⌘ K';
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void open();
  });
}

/** The list of pages is longer than the window. */
function revealCurrentPage(): void {
  const list = document.querySelector<HTMLElement>('.side');
  const current = list?.querySelector<HTMLElement>('[aria-current=page]');
  if (list && current) list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

followMode((mode) => {
  for (const app of document.querySelectorAll('nemo-app:not([data-own-mode])')) {
    app.setAttribute('mode', mode);
  }
});
defineElements();
listenForSearch();
revealCurrentPage();
