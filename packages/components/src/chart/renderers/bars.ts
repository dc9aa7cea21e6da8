import type { BarElement, Chart } from 'chart.js';
import { shortText, shownSeries, type Drawing, type Scene } from '../drawing.js';
import type { Series } from '../model.js';
import { isHorizontal } from '../types.js';
import { bandAxis, canvasFont, paintThresholds, valueAxis } from './axes.js';
import { bandGestures, runsOf, type Run } from './bands.js';

/** The point of the run with the longest bars. */
function peakOf([from, to]: Run, series: Series[]): number {
  let [peak, longest] = [from, -1];
  for (let at = from; at < to; at++) {
    let length = 0;
    for (const { values } of series) length += Math.abs(values[at]!) || 0;
    if (length > longest) [peak, longest] = [at, length];
  }
  return peak;
}

/** Writes each bar's value past its end, or each stack's total, where there is room. */
function paintValues(chart: Chart, scene: Scene, horizontal: boolean, stacked: boolean): void {
  const { ctx, data } = chart;
  ctx.font = canvasFont(scene.palette, 500);
  ctx.fillStyle = scene.palette.foreground;
  ctx.textBaseline = 'middle';

  data.datasets.forEach((dataset, series) => {
    if (stacked && series < data.datasets.length - 1) return;
    chart.getDatasetMeta(series).data.forEach((element, at) => {
      const parts = (stacked ? data.datasets : [dataset]).map((part) => part.data[at]);
      if (parts.every((part) => part === null)) return;
      const value = parts.reduce<number>((sum, part) => sum + Number(part), 0);
      const text = shortText(value, scene.settings);
      const { x, y, width, height } = (element as BarElement).getProps(
        ['x', 'y', 'width', 'height'],
        true,
      );
      if (horizontal ? height < 10 : ctx.measureText(text).width > width * 1.3) return;
      const outward = value < 0 ? -1 : 1;
      ctx.textAlign = horizontal ? (value < 0 ? 'right' : 'left') : 'center';
      if (horizontal) ctx.fillText(text, x! + outward * 6, y!);
      else ctx.fillText(text, x!, y! - outward * 9);
    });
  });
}

export function render(scene: Scene): Drawing {
  const { model, settings } = scene;
  const horizontal = isHorizontal(model.type);
  const stacked = model.type.startsWith('stacked');
  const series = shownSeries(scene);
  const runs = runsOf(scene, horizontal ? scene.height : scene.width);
  const shown = runs.map((run) => peakOf(run, series));
  const bands = bandAxis(scene, shown.map(model.labelAt), { stacked });
  const padding = settings.showLabel ? 0.08 : 0;
  const values = valueAxis(scene, { fromZero: true, stacked, horizontal, padding });

  return {
    controller: 'bar',
    datasets: series.map(({ values: all, color }) => ({
      data: shown.map((at) => (Number.isNaN(all[at]) ? null : all[at]!)),
      backgroundColor: color,
      borderRadius: 3,
      // Side by side, a cap on their width would pull a cluster's bars apart.
      maxBarThickness: stacked || series.length === 1 ? 56 : undefined,
      categoryPercentage: 0.72,
      barPercentage: 0.9,
    })),
    options: {
      indexAxis: horizontal ? 'y' : 'x',
      scales: horizontal ? { x: values, y: bands } : { x: bands, y: values },
    },
    paint(chart) {
      if (settings.showLabel) paintValues(chart, scene, horizontal, stacked);
      paintThresholds(chart, scene, horizontal);
    },
    ...bandGestures(runs, shown, horizontal),
  };
}
