import type { Diagnostic } from '@nemo-web/config';
import { NemoApp, type ActionDetail } from './app/nemo-app.js';

// When two bundles on a page both bring it, the first stands.
if (globalThis.customElements && !customElements.get('nemo-app'))
  customElements.define('nemo-app', NemoApp);

export { NemoApp, type ActionDetail };
export type { Plugin, PluginContext, PluginManifest, PluginRegistry } from './plugins/types.js';
export type { AppSettings } from './app/settings.js';
export type { Diagnostic };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-app': NemoApp;
  }
  interface HTMLElementEventMap {
    'nemo-ready': CustomEvent<null>;
    'nemo-error': CustomEvent<Diagnostic & { diagnostics: Diagnostic[] }>;
    'nemo-action': CustomEvent<ActionDetail>;
    'nemo-plugin': CustomEvent<{ plugin: string; type: string; payload: unknown }>;
  }
}
