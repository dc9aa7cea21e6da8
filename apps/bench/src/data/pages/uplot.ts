import UPlot from 'uplot';
import styles from 'uplot/dist/uPlot.min.css?raw';
import { addStyles, offer } from './timing.js';
import { chartTrial, LINE_COLOR, type ChartMaker } from './trials.js';

addStyles(styles);

const make: ChartMaker = (points) => {
  const columns: UPlot.AlignedData = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const scales = { x: { time: false } };
  return (box) =>
    new UPlot(
      { width: 1000, height: 600, scales, series: [{}, { stroke: LINE_COLOR }] },
      columns,
      box,
    );
};

offer({ chart: (count) => chartTrial(make, count) });
