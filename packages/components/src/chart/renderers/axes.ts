/** The axes of the Cartesian charts, in the look of the design. */
import { CategoryScale, Chart, LinearScale, type Scale, type ScaleOptions } from 'chart.js';
import { formatCompact, formatNumber } from '../../internal/format.js';
import { isRecord, toList, toNumber, toText } from '../../internal/values.js';
import { shortText, valueText, type Scene, type Span } from '../drawing.js';
import type { Palette } from '../palette.js';
import { enclosingTicks, innerTicks, MAX_TICKS, timeTicks, type Tick } from '../ticks.js';

Chart.register(CategoryScale, LinearScale);

export const FONT_SIZE = 11;
/** The room that a label of a number or a time needs along an axis. */
const TICK_WIDTH = 72;
const TICK_HEIGHT = 32;
/** Chart.js measures every label before it drops those that do not fit. */
const MAX_CATEGORY_TICKS = 48;

export function canvasFont({ font }: Palette, weight = 400): string {
  return `${weight} ${FONT_SIZE}px ${font}`;
}

export function clip(label: string, length: number): string {
  return label.length > length ? `${label.slice(0, length - 1)}…` : label;
}

function tickCount(length: number, each: number): number {
  return Math.max(3, Math.min(MAX_TICKS, Math.floor(length / each)));
}

function tickStyle({ palette }: Scene): object {
  return {
    color: palette['muted-foreground'],
    font: { family: palette.font, size: FONT_SIZE },
    padding: 8,
    maxRotation: 0,
    autoSkipPadding: 12,
  };
}

/** Labels in short form, unless that would make two of them the same. */
function labelled(values: number[], ...forms: ((value: number) => string)[]): Tick[] {
  const isDistinct = (form: (value: number) => string): boolean =>
    new Set(values.map(form)).size === values.length;
  const form = forms.find(isDistinct) ?? String;
  return values.map((value) => ({ value, label: form(value) }));
}

/** A linear scale whose ticks are ours. */
function linearAxis(scene: Scene, ticksOf: (axis: Scale) => Tick[], tickOptions = {}): object {
  let ticks: Tick[] = [];
  return {
    type: 'linear',
    bounds: 'data',
    afterBuildTicks(axis: Scale) {
      ticks = ticksOf(axis);
      axis.ticks = ticks.map(({ value }) => ({ value }));
    },
    ticks: {
      ...tickStyle(scene),
      ...tickOptions,
      // Chart.js makes ticks before ours replace them.
      count: 2,
      callback: (_value: number, at: number) => ticks[at]!.label,
    },
  };
}

function thresholdsOf({ settings }: Scene): { value: number; label: string; tone: string }[] {
  return toList(settings.thresholds)
    .map((given) => (isRecord(given) ? given : { value: given }) as Record<string, unknown>)
    .map(({ value, label, tone }) => ({
      value: toNumber(value),
      label: toText(label),
      tone: toText(tone) || 'warning',
    }))
    .filter(({ value }) => !Number.isNaN(value));
}

/** The axis of the values: round ends, a dotted grid, and room for the thresholds. */
export function valueAxis(
  scene: Scene,
  { fromZero = false, stacked = false, horizontal = false, padding = 0 },
): ScaleOptions {
  const { settings, palette } = scene;
  const most = horizontal
    ? tickCount(scene.width, TICK_WIDTH)
    : tickCount(scene.height, TICK_HEIGHT);
  const base = settings.format === 'bytes' ? 1024 : 10;
  const [min, max] = [toNumber(settings.minValue), toNumber(settings.maxValue)];
  const levels = [...thresholdsOf(scene).map(({ value }) => value), ...(fromZero ? [0] : [])];

  // Chart.js may build the ticks again without going back to the data's own limits.
  let data = { min: 0, max: 1 };

  function fit(axis: Scale): Tick[] {
    const margin = (data.max - data.min) * padding;
    // A margin never takes an axis of positive values below zero.
    const padded = data.min < 0 ? data.min - margin : Math.max(0, data.min - margin);
    const low = Number.isNaN(min) ? Math.min(padded, ...levels) : min;
    const high = max > low ? max : Math.max(data.max + margin, ...levels);
    const values = enclosingTicks(low, high, most, base);
    axis.min = Number.isNaN(min) ? (values[0] ?? low) : min;
    axis.max = max > low ? max : (values.at(-1) ?? high);
    return labelled(
      values.filter((value) => value >= axis.min && value <= axis.max),
      (value) => shortText(value, settings),
      (value) => valueText(value, settings),
    );
  }

  return {
    ...linearAxis(scene, fit, { autoSkip: false }),
    afterDataLimits: (axis: Scale) => (data = { min: axis.min, max: axis.max }),
    beginAtZero: fromZero,
    stacked,
    grid: { color: palette.border, drawTicks: false },
    border: { display: false, dash: [2, 3] },
  } as ScaleOptions;
}

function baseline({ palette }: Scene): object {
  return { grid: { display: false, drawTicks: false }, border: { color: palette.border } };
}

function everyNth({ settings }: Scene, count: number): number {
  const wanted = Math.floor(toNumber(settings.tickMargin)) || 1;
  return Math.max(1, wanted, Math.ceil(count / MAX_CATEGORY_TICKS));
}

function positionTicks(scene: Scene, low: number, high: number): Tick[] {
  const { model } = scene;
  const most = tickCount(scene.width, TICK_WIDTH);
  if (model.axis === 'time') {
    // A label that overhung the end would narrow the plot each time live data brought one in.
    const end = high - ((high - low) * TICK_WIDTH) / 2 / scene.width;
    return timeTicks(low, high, most, model.timeZone).filter(({ value }) => value <= end);
  }
  if (model.axis === 'number') {
    const isWhole = model.x.subarray(0, 100).every(Number.isInteger);
    const isYears = isWhole && low >= 1000 && high < 3000;
    const values = innerTicks(low, high, most, isWhole ? 1 : 0);
    return isYears ? labelled(values) : labelled(values, formatCompact, formatNumber);
  }
  const ticks: Tick[] = [];
  const step = everyNth(scene, high - low);
  const last = Math.min(high, model.count - 1);
  for (let value = Math.max(0, Math.ceil(low / step) * step); value <= last; value += step) {
    ticks.push({ value, label: clip(model.labelAt(value), 20) });
  }
  return ticks;
}

/** The x axis of lines and points, whether it holds numbers, times or categories. */
export function positionAxis(scene: Scene, [low, high]: Span): ScaleOptions {
  const margin = high > low ? 0 : scene.model.axis === 'time' ? 1000 : 1;
  const [min, max] = [low - margin, high + margin];
  return {
    ...linearAxis(scene, () => positionTicks(scene, min, max), {
      autoSkip: scene.model.axis === 'category',
    }),
    ...baseline(scene),
    min,
    max,
  } as ScaleOptions;
}

/** An axis with a band for each label. */
export function bandAxis(scene: Scene, labels: string[], extra: object = {}): ScaleOptions {
  const step = everyNth(scene, labels.length);
  return {
    type: 'category',
    // Chart.js finds a band by its label, and ours may repeat.
    labels: labels.map((_label, at) => String(at)),
    offset: true,
    ticks: {
      ...tickStyle(scene),
      autoSkipPadding: 4,
      callback: (at: number) => (at % step ? null : clip(labels[at]!, 20)),
    },
    ...baseline(scene),
    ...extra,
  } as ScaleOptions;
}

/** The band under a pixel, or -1. */
export function bandAt(axis: Scale, pixel: number): number {
  const band = axis.getValueForPixel(pixel) ?? -1;
  return band >= 0 && band <= axis.max ? band : -1;
}

export function paintThresholds(chart: Chart, scene: Scene, horizontal = false): void {
  const { ctx, chartArea: area } = chart;
  const { palette } = scene;
  const axis = chart.scales[horizontal ? 'x' : 'y']!;
  ctx.font = canvasFont(palette, 500);
  ctx.textAlign = 'right';
  ctx.textBaseline = 'middle';
  ctx.lineJoin = 'round';

  for (const { value, label, tone } of thresholdsOf(scene)) {
    if (value < axis.min || value > axis.max) continue;
    const at = Math.round(axis.getPixelForValue(value)) + 0.5;
    ctx.strokeStyle = palette[`${tone}-fill` as 'info-fill'] ?? palette['muted-foreground'];
    ctx.lineWidth = 1;
    ctx.setLineDash([5, 4]);
    ctx.beginPath();
    ctx.moveTo(horizontal ? at : area.left, horizontal ? area.top : at);
    ctx.lineTo(horizontal ? at : area.right, horizontal ? area.bottom : at);
    ctx.stroke();

    const text = label || shortText(value, scene.settings);
    const x = (horizontal ? at : area.right) - 4;
    const y = horizontal ? area.top + 6 : at + (at - area.top < 16 ? 10 : -9);
    // A rim in the card's colour keeps the label readable over a series.
    ctx.setLineDash([]);
    ctx.lineWidth = 4;
    ctx.strokeStyle = palette.surface;
    ctx.strokeText(text, x, y);
    ctx.fillStyle = palette.foreground;
    ctx.fillText(text, x, y);
  }
}
