import { define } from '../internal/define.js';
import { NemoChart } from './chart.js';

define('nemo-chart', NemoChart);

export { NemoChart };
export type { ChartType, Threshold } from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-chart': NemoChart;
  }
}
