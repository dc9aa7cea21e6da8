import '../page/define.js';
import { define } from '../internal/define.js';
import { NemoAppContent } from './app-content.js';

define('nemo-app-content', NemoAppContent);

export { NemoAppContent };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-app-content': NemoAppContent;
  }
}
