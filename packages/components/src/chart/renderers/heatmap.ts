import { BarController, BarElement, Chart } from 'chart.js';
import { shortText, type Drawing, type Scene, type Spot } from '../drawing.js';
import { extentOf } from '../model.js';
import { HEAT_FLOOR } from '../palette.js';
import { bandAt, bandAxis, canvasFont } from './axes.js';

Chart.register(BarController, BarElement);

/** The distinct labels in order of first appearance, and the place of each point among them. */
function bandsOf(labels: string[]): { names: string[]; places: number[] } {
  const seen = new Map<string, number>();
  const places = labels.map((label) => {
    if (!seen.has(label)) seen.set(label, seen.size);
    return seen.get(label)!;
  });
  return { names: [...seen.keys()], places };
}

export function render(scene: Scene): Drawing {
  const { model, palette, settings } = scene;
  const { values } = model.series[0]!;
  const columns = bandsOf(model.cells!.columns);
  const rows = bandsOf(model.cells!.rows);
  const [low, high] = extentOf(values);
  const bare = { border: { display: false } };

  const centreOf = ({ scales }: Chart, index: number): Spot => ({
    x: scales.x!.getPixelForValue(columns.places[index]!),
    y: scales.y!.getPixelForValue(rows.places[index]!),
  });

  function paint(chart: Chart): void {
    const { ctx, chartArea } = chart;
    const across = chartArea.width / columns.names.length;
    const down = chartArea.height / rows.names.length;
    const gap = Math.min(across, down) > 8 ? 3 : 0;
    const hasLabels = settings.showLabel && across > 36 && down > 18;
    ctx.font = canvasFont(palette, 500);
    ctx.textAlign = 'center';
    ctx.textBaseline = 'middle';

    values.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      const { x, y } = centreOf(chart, index);
      const heat = high > low ? (value - low) / (high - low) : 1;
      ctx.globalAlpha = HEAT_FLOOR + heat * (1 - HEAT_FLOOR);
      ctx.fillStyle = palette['chart-1'];
      ctx.beginPath();
      ctx.roundRect(x - (across - gap) / 2, y - (down - gap) / 2, across - gap, down - gap, gap);
      ctx.fill();
      if (!hasLabels) return;
      ctx.globalAlpha = 1;
      ctx.fillStyle = heat > 0.6 ? palette.surface : palette.foreground;
      ctx.fillText(shortText(value, settings), x, y);
    });
  }

  return {
    controller: 'bar',
    datasets: [],
    options: {
      scales: { x: bandAxis(scene, columns.names, bare), y: bandAxis(scene, rows.names, bare) },
    },
    paint,
    pick({ scales }, x, y) {
      const [column, row] = [bandAt(scales.x!, x), bandAt(scales.y!, y)];
      return columns.places.findLastIndex(
        (at, index) => at === column && rows.places[index] === row,
      );
    },
    locate: (chart, index) => [{ ...centreOf(chart, index), color: palette.foreground }],
  };
}
