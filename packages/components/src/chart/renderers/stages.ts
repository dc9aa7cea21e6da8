/** Funnels and pyramids: one centred shape for each stage, named at one side, valued at the other. */
import { BarController, BarElement, Chart } from 'chart.js';
import { valueText, type Drawing, type Scene } from '../drawing.js';
import { extentOf } from '../model.js';
import { seriesColor } from '../palette.js';
import { bandAt, bandAxis } from './axes.js';

Chart.register(BarController, BarElement);

/** What the last stage of a funnel narrows to. */
const SPOUT = 0.6;
const GAP = 3;

export function render(scene: Scene): Drawing {
  const { model, palette, settings } = scene;
  const values = [...model.series[0]!.values];
  const largest = extentOf(model.series[0]!.values)[1] || 1;
  const bare = { border: { display: false }, axis: 'y' };
  const names = values.map((_value, at) => model.labelAt(at));
  const amounts = values.map((value) => valueText(value, settings));

  function paint({ ctx, chartArea, scales }: Chart): void {
    const middle = chartArea.left + chartArea.width / 2;
    const height = Math.max(1, chartArea.height / values.length - GAP);
    const reachOf = (value: number): number => Math.max(1, (value / largest) * chartArea.width) / 2;

    values.forEach((value, at) => {
      const top = scales.y!.getPixelForValue(at) - height / 2;
      const [upper, lower] = [reachOf(value), reachOf(values[at + 1] ?? value * SPOUT)];
      ctx.fillStyle = seriesColor(palette, at);
      ctx.beginPath();
      if (model.type === 'pyramid') {
        ctx.roundRect(middle - upper, top, upper * 2, height, 3);
      } else {
        ctx.moveTo(middle - upper, top);
        ctx.lineTo(middle + upper, top);
        ctx.lineTo(middle + lower, top + height);
        ctx.lineTo(middle - lower, top + height);
      }
      ctx.fill();
    });
  }

  return {
    controller: 'bar',
    datasets: [],
    options: {
      scales: {
        y: bandAxis(scene, names, bare),
        amounts: bandAxis(scene, amounts, { ...bare, position: 'right' }),
      },
    },
    paint,
    pick: ({ scales }, _x, y) => bandAt(scales.y!, y),
    locate: ({ scales, chartArea }, index) => [
      { x: chartArea.left + chartArea.width / 2, y: scales.y!.getPixelForValue(index) },
    ],
  };
}
