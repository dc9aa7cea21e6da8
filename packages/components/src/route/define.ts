import { define } from '../internal/define.js';
import { NemoRoute } from './route.js';

define('nemo-route', NemoRoute);

export { NemoRoute };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-route': NemoRoute;
  }
}
