import UPlot from 'uplot';
import styles from 'uplot/dist/uPlot.min.css?raw';
import { addStyles, offer } from './timing.js';
import { chartTrial, LINE_COLOR, type ChartMaker, type Point } from './trials.js';

addStyles(styles);

const takesRows = new URLSearchParams(location.search).has('rows');

function columnsOf(points: Point[]): UPlot.AlignedData {
  return [points.map(({ x }) => x), points.map(({ y }) => y)];
}

const make: ChartMaker = (points) => {
  const ready = takesRows ? undefined : columnsOf(points);
  const scales = { x: { time: false } };
  const options = { width: 1000, height: 600, scales, series: [{}, { stroke: LINE_COLOR }] };
  return (box) => new UPlot(options, ready ?? columnsOf(points), box);
};

offer({ chart: (count) => chartTrial(make, count) });
