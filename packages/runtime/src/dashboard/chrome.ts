import '@nemo-web/components/breadcrumb';
import type { Builtin } from '@nemo-web/config/internal/dashboard';
import { html, nothing, type TemplateResult } from 'lit';
import type { NemoDashboard } from './dashboard.js';
import { DEFAULTS } from './keys.js';
import type { Screen } from './screen.js';

export function renderHeader(dashboard: NemoDashboard, screen: Screen): TemplateResult {
  const { trail, definition } = dashboard;
  const { path } = trail;
  const onSelect = ({ detail }: CustomEvent<{ index: number }>): void =>
    dashboard.travel(detail.index + 1 - path.length);
  return html`<header>
    <button aria-label="Back" ?disabled=${!trail.can(-1)} @click=${() => dashboard.travel(-1)}>
      ←
    </button>
    <button aria-label="Forward" ?disabled=${!trail.can(1)} @click=${() => dashboard.travel(1)}>
      →
    </button>
    <h1>${definition.name}</h1>
    <nemo-breadcrumb
      selectable
      .items=${path.map((visit) => screen.titleOf(visit))}
      @nemo-select=${onSelect}
    ></nemo-breadcrumb>
  </header>`;
}

export function renderStatusBar(dashboard: NemoDashboard, screen: Screen): TemplateResult {
  const { page, pane, feed, visit } = screen;
  const { filter } = pane.state;
  const activity =
    dashboard.running.length > 0
      ? `${dashboard.running.join(', ')}…`
      : feed.isLoading
        ? 'Loading…'
        : '';
  const isHeld = Boolean(page.data.refresh) && !dashboard.refreshes;
  const notes = [visit.raw && 'YAML', pane.summary, isHeld && 'Auto-refresh off', activity].filter(
    Boolean,
  );
  const tools: Builtin[] = ['search', 'command', 'refresh', 'yaml_view', 'actions', 'help'];
  const tool = (name: Builtin): TemplateResult => {
    const [label, key] = DEFAULTS[name];
    const run = (): void => {
      dashboard.focus();
      void dashboard.run(name);
    };
    return html`<button @click=${run}><kbd aria-hidden="true">${key}</kbd>${label}</button>`;
  };
  return html`<footer>
    <span class="page">${visit.page}</span>
    <span class="summary">${notes.join(' · ')}</span>
    ${
      filter && !dashboard.line.mode
        ? html`<button
            aria-label="Clear the search ${filter}"
            aria-pressed="true"
            @click=${() => dashboard.keepingFocus(() => dashboard.setFilter(''))}
          >
            /${filter} ×
          </button>`
        : nothing
    }
    <span class="tools">${page.routes.length > 0 ? tool('open') : nothing}${tools.map(tool)}</span>
  </footer>`;
}
