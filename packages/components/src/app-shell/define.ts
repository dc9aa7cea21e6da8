import '../app-content/define.js';
import '../app-footer/define.js';
import '../app-sidenav/define.js';
import { define } from '../internal/define.js';
import { NemoAppShell } from './app-shell.js';

define('nemo-app-shell', NemoAppShell);

export { NemoAppShell };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-app-shell': NemoAppShell;
  }
}
