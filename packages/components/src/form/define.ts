import '../alert/define.js';
import '../button/define.js';
import { define } from '../internal/define.js';
import { NemoForm } from './form.js';

define('nemo-form', NemoForm);

export type { SubmitDetail } from './form.js';
export { NemoForm };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-form': NemoForm;
  }
}
