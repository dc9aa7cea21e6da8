import '../code/define.js';
import { define } from '../internal/define.js';
import { NemoMarkdown } from './markdown.js';

define('nemo-markdown', NemoMarkdown);

export { NemoMarkdown };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-markdown': NemoMarkdown;
  }
}
