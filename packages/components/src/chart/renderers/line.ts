import {
  Chart,
  Filler,
  LineController,
  LineElement,
  PointElement,
  type ChartDataset,
} from 'chart.js';
import { firstAtLeast } from '../../internal/search-sorted.js';
import { toNumber } from '../../internal/values.js';
import { decimate } from '../decimate.js';
import { shownRange, shownSeries, type Drawing, type Scene, type Span } from '../drawing.js';
import { hasGap, longestStep } from '../gaps.js';
import { extentOf } from '../model.js';
import { withAlpha } from '../palette.js';
import { paintThresholds, positionAxis, valueAxis } from './axes.js';
import { paintEnvelope, type Point } from './envelope.js';

Chart.register(LineController, LineElement, PointElement, Filler);

const DOT_RADIUS = 3;

function pointsOf(scene: Scene, y: Float64Array, longest: number): Point[] {
  const { model, settings } = scene;
  const [from, to] = shownRange(model, scene.zoom);
  const columns = Math.ceil(scene.width * devicePixelRatio);
  // One more at each end, so that a zoomed line runs to the edges.
  const kept = decimate(model.x, y, Math.max(0, from - 1), Math.min(model.count, to + 1), columns);
  const points: Point[] = [];
  let previous = kept[0]!;
  for (const at of kept) {
    const x = model.x[at]!;
    if (settings.spanGaps && Number.isNaN(y[at])) continue;
    if (!settings.spanGaps && hasGap(model.x, previous, at, longest)) points.push({ x, y: NaN });
    points.push({ x, y: y[at]! });
    previous = at;
  }
  return points;
}

function gradient(chart: Chart, color: string, opacity: number): CanvasGradient | string {
  const { ctx, chartArea } = chart;
  if (!chartArea) return color;
  const fade = ctx.createLinearGradient(0, chartArea.top, 0, chartArea.bottom);
  fade.addColorStop(0, withAlpha(color, opacity));
  fade.addColorStop(1, withAlpha(color, 0));
  return fade;
}

function isDense(scene: Scene, points: Point[]): boolean {
  return points.length > scene.width;
}

/** Chart.js would draw nothing of a dense line, so its axis is only told the lowest and highest value. */
function reachOf(lines: { points: Point[] }[]): object {
  const extents = lines.map(({ points }) => extentOf(points.map(({ y }) => y)));
  return {
    suggestedMin: Math.min(...extents.map(([low]) => low)),
    suggestedMax: Math.max(...extents.map(([, high]) => high)),
  };
}

function datasetOf(scene: Scene, data: Point[], color: string): ChartDataset<'line'> {
  const { settings, model } = scene;
  const pixelsEach = scene.width / data.length;
  const opacity = toNumber(settings.fillOpacity);
  const isArea = model.type === 'area';
  return {
    data,
    borderColor: color,
    borderWidth: isDense(scene, data) ? 0 : 1.75,
    borderJoinStyle: 'round',
    // Unlike a plain spline, a monotone one invents no peaks.
    cubicInterpolationMode: settings.linear || pixelsEach < 6 ? 'default' : 'monotone',
    fill: isArea && 'origin',
    backgroundColor: isArea
      ? ({ chart }) => gradient(chart, color, opacity >= 0 ? Math.min(1, opacity) : 0.3)
      : color,
    pointBackgroundColor: color,
    pointBorderWidth: 0,
    // Room for the dots at the ends, unless the line goes on beyond them.
    clip: scene.zoom ? 0 : DOT_RADIUS + 1,
    pointRadius: settings.dot && pixelsEach > DOT_RADIUS * 2 ? DOT_RADIUS : 0,
  };
}

/** A value with a gap on both sides has no line to show it. */
function paintLonePoints({ ctx, scales }: Chart, points: Point[], color: string): void {
  const isDrawn = (at: number): boolean => !Number.isNaN(points[at]?.y ?? NaN);
  ctx.fillStyle = color;
  points.forEach(({ x, y }, at) => {
    if (!isDrawn(at) || isDrawn(at - 1) || isDrawn(at + 1)) return;
    if (x < scales.x!.min || x > scales.x!.max) return;
    ctx.beginPath();
    ctx.arc(scales.x!.getPixelForValue(x), scales.y!.getPixelForValue(y), 2, 0, Math.PI * 2);
    ctx.fill();
  });
}

export function render(scene: Scene): Drawing {
  const { model, settings, zoom } = scene;
  const longest = Math.max(toNumber(settings.maxGap) || longestStep(model), model.whole?.blur ?? 0);
  const lines = shownSeries(scene).map((series) => ({
    ...series,
    points: pointsOf(scene, series.values, longest),
  }));
  const isOurs = ({ points }: { points: Point[] }): boolean =>
    model.type !== 'area' && isDense(scene, points);
  const span: Span = zoom ?? [model.x[0]!, model.x.at(-1)!];
  const positionAt = ({ scales }: Chart, x: number): number => scales.x!.getValueForPixel(x)!;

  return {
    controller: 'line',
    datasets: lines
      .filter((line) => !isOurs(line))
      .map(({ points, color }) => datasetOf(scene, points, color)),
    options: {
      parsing: false,
      scales: {
        x: positionAxis(scene, span),
        y: {
          ...valueAxis(scene, { fromZero: model.type !== 'line' }),
          ...reachOf(lines.filter(isOurs)),
        },
      },
    },
    crosshair: true,
    positionAt,
    paint(chart) {
      for (const { points, color } of lines) {
        (isDense(scene, points) ? paintEnvelope : paintLonePoints)(chart, points, color);
      }
      paintThresholds(chart, scene);
    },
    pick(chart, x) {
      const [from, to] = shownRange(model, zoom);
      const position = positionAt(chart, x);
      const after = Math.min(to - 1, Math.max(from, firstAtLeast(model.x, position)));
      const isEarlier = after > from && position < (model.x[after - 1]! + model.x[after]!) / 2;
      return to > from ? after - Number(isEarlier) : -1;
    },
    locate({ scales, chartArea }, index) {
      const x = scales.x!.getPixelForValue(model.x[index]!);
      const dots = lines
        .filter(({ values }) => values[index]! >= scales.y!.min && values[index]! <= scales.y!.max)
        .map(({ values, color }) => ({ x, y: scales.y!.getPixelForValue(values[index]!), color }));
      return [{ x, y: chartArea.top }, ...dots];
    },
  };
}
