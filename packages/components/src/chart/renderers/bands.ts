/** What bars and candles share: a band for each point, or for each run of points if they crowd. */
import { BarController, BarElement, Chart } from 'chart.js';
import { shownRange, type Drawing, type Scene } from '../drawing.js';
import { bandAt } from './axes.js';

Chart.register(BarController, BarElement);

const NARROWEST_BAND = 3;

/** The indexes from the first up to the second, drawn as one band. */
export type Run = [from: number, to: number];

export function runsOf(scene: Scene, length: number): Run[] {
  const [from, to] = shownRange(scene.model, scene.zoom);
  const size = Math.ceil((to - from) / Math.max(1, length / NARROWEST_BAND));
  const runs: Run[] = [];
  for (let start = from; start < to; start += size) runs.push([start, Math.min(to, start + size)]);
  return runs;
}

/** Pointing and zooming, where `shown` is the point that stands for each run. */
export function bandGestures(
  runs: Run[],
  shown: number[],
  horizontal = false,
): Pick<Drawing, 'pick' | 'locate' | 'positionAt'> {
  return {
    pick: ({ scales }, x, y) =>
      shown[horizontal ? bandAt(scales.y!, y) : bandAt(scales.x!, x)] ?? -1,
    locate(chart, index) {
      const band = runs.findIndex(([from, to]) => index >= from && index < to);
      const bars = chart.data.datasets.flatMap(
        (_, at) => chart.getDatasetMeta(at).data[band] ?? [],
      );
      if (bars.length === 0) return [];
      const middle = chart.scales[horizontal ? 'y' : 'x']!.getPixelForValue(band);
      return horizontal
        ? [{ x: Math.max(...bars.map(({ x }) => x || 0)), y: middle }]
        : [{ x: middle, y: Math.min(...bars.map(({ y }) => y || chart.chartArea.bottom)) }];
    },
    positionAt: horizontal
      ? undefined
      : ({ scales }, x) => {
          const band = Math.max(0, Math.min(runs.length - 1, scales.x!.getValueForPixel(x)!));
          return runs[band]?.[0] ?? 0;
        },
  };
}
