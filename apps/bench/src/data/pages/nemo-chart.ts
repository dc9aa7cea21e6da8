import '@nemo-web/components/chart';
import { offer } from './timing.js';
import { chartTrial, type ChartMaker } from './trials.js';

const make: ChartMaker = (data) => (box) => {
  const settings = { data, xField: 'x', yField: 'y', height: 600 };
  box.append(Object.assign(document.createElement('nemo-chart'), settings));
  return {};
};

offer({ chart: (count) => chartTrial(make, count) });
