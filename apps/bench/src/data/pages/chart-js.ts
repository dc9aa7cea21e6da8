import { Chart } from 'chart.js/auto';
import { offer } from './timing.js';
import { chartTrial, LINE_COLOR, type ChartMaker } from './trials.js';

/** With all that its manual advises for speed. */
const make: ChartMaker = (data) => (box) =>
  new Chart(box.appendChild(document.createElement('canvas')), {
    type: 'line',
    data: { datasets: [{ data, borderColor: LINE_COLOR, borderWidth: 1, pointRadius: 0 }] },
    options: {
      animation: false,
      parsing: false,
      normalized: true,
      maintainAspectRatio: false,
      scales: { x: { type: 'linear' } },
      plugins: { decimation: { enabled: true, algorithm: 'min-max' } },
    },
  });

offer({ chart: (count) => chartTrial(make, count) });
