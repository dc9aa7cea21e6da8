import { define } from '../internal/define.js';
import { NemoTextEditor } from './text-editor.js';

define('nemo-text-editor', NemoTextEditor);

export { NemoTextEditor };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-text-editor': NemoTextEditor;
  }
}
