import type { Chart } from 'chart.js';

export interface Point {
  x: number;
  y: number;
}

const THICKNESS = 1.5;

/**
 * Draws a series that has more points than pixels, as one upright bar for each column of pixels.
 * A stroke through the same points looks the same and takes several times as long to fill.
 */
export function paintEnvelope(chart: Chart, points: Point[], color: string): void {
  const { ctx, chartArea: area, scales, currentDevicePixelRatio: ratio } = chart;
  const across = (area.width * ratio) / (scales.x!.max - scales.x!.min);
  const down = area.height / (scales.y!.max - scales.y!.min);
  let [column, top, bottom, last] = [NaN, NaN, NaN, NaN];
  const finishColumn = (): void =>
    ctx.fillRect(column / ratio, top - THICKNESS / 2, 1 / ratio, bottom - top + THICKNESS);

  ctx.save();
  ctx.beginPath();
  ctx.rect(
    Math.floor(area.left),
    Math.floor(area.top) - 1,
    Math.ceil(area.width) + 1,
    Math.ceil(area.height) + 2,
  );
  ctx.clip();
  ctx.beginPath();
  ctx.fillStyle = ctx.strokeStyle = color;
  for (const point of points) {
    const x = Math.floor(area.left * ratio + (point.x - scales.x!.min) * across);
    const y = area.bottom - (point.y - scales.y!.min) * down;
    if (x !== column || Number.isNaN(y + last)) {
      finishColumn();
      const isNext = x === column + 1 && !Number.isNaN(last);
      // Where the points thin out, an ordinary line joins them.
      if (!isNext && !Number.isNaN(y + last)) {
        ctx.moveTo((column + 0.5) / ratio, last);
        ctx.lineTo((x + 0.5) / ratio, y);
      }
      column = x;
      top = bottom = isNext ? last : y;
    }
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
    last = y;
  }
  finishColumn();
  ctx.lineWidth = THICKNESS;
  ctx.stroke();
  ctx.restore();
}
