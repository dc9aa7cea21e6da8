import '../radio/define.js';
import { define } from '../internal/define.js';
import { NemoThemePicker } from './theme-picker.js';

define('nemo-theme-picker', NemoThemePicker);

export { NemoThemePicker };
export type { ThemeOwner, ThemePick } from './owner.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-theme-picker': NemoThemePicker;
  }
}
