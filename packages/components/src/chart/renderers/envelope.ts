import type { Chart } from 'chart.js';

export interface Point {
  x: number;
  y: number;
}

const THICKNESS = 1.5;

/** On whole pixels, where there is no edge to smooth. */
function fillColumn(
  ctx: CanvasRenderingContext2D,
  ratio: number,
  column: number,
  top: number,
  bottom: number,
): void {
  const from = Math.round((top - THICKNESS / 2) * ratio);
  const to = Math.round((bottom + THICKNESS / 2) * ratio);
  ctx.fillRect(column / ratio, from / ratio, 1 / ratio, (to - from) / ratio);
}

/**
 * Draws a series that has more points than pixels, as one upright bar for each column of pixels.
 * A stroke through the same points looks the same and takes several times as long to fill.
 */
export function paintEnvelope(chart: Chart, points: Point[], color: string): void {
  const { ctx, chartArea: area, scales, currentDevicePixelRatio: ratio } = chart;
  const { min: leftmost, max: rightmost } = scales.x!;
  const { min: lowest, max: highest } = scales.y!;
  const across = (area.width * ratio) / (rightmost - leftmost);
  const down = area.height / (highest - lowest);
  let [column, top, bottom, last] = [NaN, NaN, NaN, NaN];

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
    const x = Math.floor(area.left * ratio + (point.x - leftmost) * across);
    const y = area.bottom - (point.y - lowest) * down;
    if (x !== column || Number.isNaN(y + last)) {
      fillColumn(ctx, ratio, column, top, bottom);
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
  fillColumn(ctx, ratio, column, top, bottom);
  ctx.lineWidth = THICKNESS;
  ctx.stroke();
  ctx.restore();
}
