import '../route/define.js';
import { define } from '../internal/define.js';
import { NemoRouter } from './router.js';

define('nemo-router', NemoRouter);

export { NemoRouter };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-router': NemoRouter;
  }
}
