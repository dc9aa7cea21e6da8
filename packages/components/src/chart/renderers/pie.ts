import { ArcElement, Chart, DoughnutController, type ChartOptions } from 'chart.js';
import { toNumber } from '../../internal/values.js';
import { shortText, type Drawing, type Scene } from '../drawing.js';
import { seriesColor } from '../palette.js';
import { canvasFont } from './axes.js';

Chart.register(DoughnutController, ArcElement);

/** The share of a donut's radius that is hole, unless `innerRadius` says otherwise. */
const HOLE = 0.75;
/** A smaller hole has no room for the total. */
const HOLE_FOR_TOTAL = 32;

function paintTotal({ ctx }: Chart, arc: ArcElement, total: number, scene: Scene): void {
  const { palette, settings } = scene;
  // The unit of a duration is what the values are counted in, not a word to show.
  const caption = settings.format === 'duration' ? '' : settings.unit;
  const text = shortText(total, { format: settings.format, unit: caption ? '' : settings.unit });
  const size = Math.min(26, Math.round(arc.innerRadius * 0.42));
  ctx.textAlign = 'center';
  ctx.textBaseline = 'middle';
  ctx.font = `600 ${size}px ${palette.font}`;
  ctx.fillStyle = palette.foreground;
  ctx.fillText(text, arc.x, arc.y - (caption ? 6 : -1), arc.innerRadius * 1.8);
  ctx.font = canvasFont(palette);
  ctx.fillStyle = palette['muted-foreground'];
  if (caption) ctx.fillText(caption, arc.x, arc.y + size / 2 + 4, arc.innerRadius * 1.6);
}

export function render(scene: Scene): Drawing {
  const { model, palette, settings, hidden } = scene;
  const data = [...model.series[0]!.values].map((value, at) =>
    hidden.has(model.labelAt(at)) ? 0 : value,
  );
  const room = Math.max(1, Math.min(scene.width, scene.height) / 2 - 2);
  const radius = toNumber(settings.outerRadius) > 0 ? Math.min(room, settings.outerRadius!) : room;
  const usualHole = model.type === 'donut' ? radius * HOLE : 0;
  const inner = toNumber(settings.innerRadius);
  const cutout = inner > 0 ? Math.min(inner, radius * 0.85) : usualHole;
  const arcsOf = (chart: Chart): ArcElement[] => chart.getDatasetMeta(0).data as ArcElement[];

  return {
    controller: 'doughnut',
    datasets: [
      {
        data,
        backgroundColor: data.map((_value, at) => seriesColor(palette, at)),
        borderColor: palette.surface,
        borderWidth: data.filter(Boolean).length > 1 ? 3 : 0,
        borderJoinStyle: 'round',
      },
    ],
    options: { radius, cutout: `${(cutout / radius) * 100}%` } as ChartOptions,
    paint(chart) {
      const total = data.reduce((sum, value) => sum + value, 0);
      if (cutout >= HOLE_FOR_TOTAL) paintTotal(chart, arcsOf(chart)[0]!, total, scene);
    },
    pick: (chart, x, y) => arcsOf(chart).findIndex((arc) => arc.inRange(x, y, true)),
    locate(chart, index) {
      const centre = arcsOf(chart)[index]?.getCenterPoint(true);
      return centre ? [{ ...centre, color: seriesColor(palette, index) }] : [];
    },
  };
}
