import { define } from '../internal/define.js';
import { NemoAvatar } from './avatar.js';

define('nemo-avatar', NemoAvatar);

export { NemoAvatar };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-avatar': NemoAvatar;
  }
}
