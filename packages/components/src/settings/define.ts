import '../alert/define.js';
import '../button/define.js';
import '../input/define.js';
import '../modal/define.js';
import '../radio/define.js';
import '../select/define.js';
import '../switch/define.js';
import '../textarea/define.js';
import { define } from '../internal/define.js';
import { NemoSettings } from './settings.js';

define('nemo-settings', NemoSettings);

export { NemoSettings };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-settings': NemoSettings;
  }
}
