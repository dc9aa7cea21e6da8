import { Chart, PointElement, ScatterController } from 'chart.js';
import { toNumber } from '../../internal/values.js';
import { shownRange, shownSeries, type Drawing, type Scene, type Span } from '../drawing.js';
import { extentOf } from '../model.js';
import { withAlpha } from '../palette.js';
import { paintThresholds, positionAxis, valueAxis } from './axes.js';

Chart.register(ScatterController, PointElement);

/** How near the pointer must be to a dot's edge. */
const REACH = 16;
/** Above this many points, those that would cover each other are drawn once. */
const CROWD = 2000;
const CELL_SIZE = 4;

function radiusReader({ model, settings }: Scene): (index: number) => number {
  const size = (given: unknown, usual: number): number =>
    toNumber(given) >= 0 ? toNumber(given) : usual;
  if (!model.sizes) return () => size(settings.dotSize, 4);
  const { values } = model.sizes;
  const [low, high] = extentOf(values);
  const [least, most] = [size(settings.minRadius, 4), size(settings.maxRadius, 30)];
  return (index) => least + ((values[index]! - low) / (high - low) || 0) * (most - least);
}

/** The points to draw: in a crowd, the largest one in each small cell of the canvas. */
function thin(scene: Scene, y: Float64Array, radiusAt: (index: number) => number): number[] {
  const { x } = scene.model;
  const [from, to] = shownRange(scene.model, scene.zoom);
  const [low, high] = extentOf(y);
  const cellWidth = ((x[to - 1]! - x[from]!) / scene.width) * CELL_SIZE || 1;
  const cellHeight = ((high - low) / scene.height) * CELL_SIZE || 1;
  const cells = new Map<number, number>();
  for (let at = from; at < to; at++) {
    if (Number.isNaN(y[at])) continue;
    const column = Math.floor((x[at]! - x[from]!) / cellWidth);
    const row = Math.floor((y[at]! - low) / cellHeight);
    const cell = to - from > CROWD ? column * scene.height + row : at;
    const holder = cells.get(cell);
    if (holder === undefined || radiusAt(at) > radiusAt(holder)) cells.set(cell, at);
  }
  return [...cells.values()];
}

export function render(scene: Scene): Drawing {
  const { model } = scene;
  const radiusAt = radiusReader(scene);
  const clouds = shownSeries(scene).map((series) => ({
    ...series,
    kept: thin(scene, series.values, radiusAt),
  }));
  const [low, high] = [model.x[0]!, model.x.at(-1)!];
  const padding = model.sizes ? 0.12 : 0.05;
  const span: Span = scene.zoom ?? [low - (high - low) * padding, high + (high - low) * padding];

  return {
    controller: 'scatter',
    datasets: clouds.map(({ kept, values, color }) => ({
      data: kept.map((at) => ({ x: model.x[at]!, y: values[at]! })),
      pointRadius: model.sizes ? kept.map(radiusAt) : radiusAt(0),
      backgroundColor: withAlpha(color, model.sizes ? 0.45 : 0.8),
      borderColor: color,
      borderWidth: model.sizes ? 1 : 0,
    })),
    options: {
      layout: { autoPadding: false },
      scales: { x: positionAxis(scene, span), y: valueAxis(scene, { padding }) },
    },
    positionAt: ({ scales }, x) => scales.x!.getValueForPixel(x)!,
    paint: (chart) => paintThresholds(chart, scene),
    pick(chart, x, y) {
      let [nearest, best] = [-1, Infinity];
      clouds.forEach(({ kept }, series) => {
        chart.getDatasetMeta(series).data.forEach((dot, at) => {
          const distance = Math.hypot(dot.x - x, dot.y - y);
          if (distance >= best || distance > radiusAt(kept[at]!) + REACH) return;
          [nearest, best] = [kept[at]!, distance];
        });
      });
      return nearest;
    },
    locate: ({ scales }, index) =>
      clouds
        .filter(({ values }) => !Number.isNaN(values[index]))
        .map(({ values, color }) => ({
          x: scales.x!.getPixelForValue(model.x[index]!),
          y: scales.y!.getPixelForValue(values[index]!),
          color,
        })),
  };
}
