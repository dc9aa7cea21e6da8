import { define } from '../internal/define.js';
import { NemoLogs } from './logs.js';

define('nemo-logs', NemoLogs);

export { NemoLogs };
export type { LogFilter } from './logs.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-logs': NemoLogs;
  }
}
