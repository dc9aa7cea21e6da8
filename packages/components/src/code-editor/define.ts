import { define } from '../internal/define.js';
import { NemoCodeEditor } from './code-editor.js';

define('nemo-code-editor', NemoCodeEditor);

export { NemoCodeEditor };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-code-editor': NemoCodeEditor;
  }
}
