import {
  Chart,
  Filler,
  LineElement,
  PointElement,
  RadarController,
  RadialLinearScale,
} from 'chart.js';
import { toNumber } from '../../internal/values.js';
import { shownSeries, type Drawing, type Scene } from '../drawing.js';
import { withAlpha } from '../palette.js';
import { clip, FONT_SIZE } from './axes.js';

Chart.register(RadarController, RadialLinearScale, LineElement, PointElement, Filler);

export function render(scene: Scene): Drawing {
  const { model, palette, settings } = scene;
  const series = shownSeries(scene);
  const scaleOf = (chart: Chart): RadialLinearScale => chart.scales.r as RadialLinearScale;

  return {
    controller: 'radar',
    labels: Array.from(model.x, (at) => clip(model.labelAt(at), 20)),
    datasets: series.map(({ values, color }) => ({
      data: [...values],
      borderColor: color,
      borderWidth: 1.75,
      backgroundColor: withAlpha(color, 0.16),
      pointBackgroundColor: color,
      pointRadius: 2,
    })),
    options: {
      scales: {
        r: {
          type: 'radialLinear',
          beginAtZero: true,
          min: toNumber(settings.minValue) || undefined,
          max: toNumber(settings.maxValue) || undefined,
          ticks: { display: false, maxTicksLimit: 6 },
          grid: { color: palette.border },
          angleLines: { color: palette.border },
          pointLabels: {
            color: palette['muted-foreground'],
            font: { family: palette.font, size: FONT_SIZE },
          },
        },
      },
    },
    pick(chart, x, y) {
      const { xCenter, yCenter } = scaleOf(chart);
      const turns = Math.atan2(x - xCenter, yCenter - y) / (Math.PI * 2) + 1;
      return Math.round(turns * model.count) % model.count;
    },
    locate: (chart, index) =>
      series
        .filter(({ values }) => !Number.isNaN(values[index]))
        .map(({ values, color }) => ({
          ...scaleOf(chart).getPointPositionForValue(index, values[index]!),
          color,
        })),
  };
}
