import '../button/define.js';
import '../code-editor/define.js';
import '../collapsible/define.js';
import '../input/define.js';
import '../tile-map/define.js';
import { define } from '../internal/define.js';
import { NemoRuleEditor } from './rule-editor.js';

define('nemo-rule-editor', NemoRuleEditor);

export { NemoRuleEditor };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-rule-editor': NemoRuleEditor;
  }
}
