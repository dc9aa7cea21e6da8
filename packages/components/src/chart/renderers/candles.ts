import type { Drawing, Scene } from '../drawing.js';
import { extentOf } from '../model.js';
import { bandAxis, paintThresholds, valueAxis } from './axes.js';
import { bandGestures, runsOf } from './bands.js';

export function render(scene: Scene): Drawing {
  const { model, palette } = scene;
  const [open, high, low, close] = model.series.map(({ values }) => values);
  const runs = runsOf(scene, scene.width);
  const shown = runs.map(([from]) => from);
  const bodies = runs.map(([from, to]) => [open![from]!, close![to - 1]!] as [number, number]);
  const wicks = runs.map(
    (run) =>
      [extentOf(low!.subarray(...run))[0], extentOf(high!.subarray(...run))[1]] as [number, number],
  );
  const rises = bodies.map(([first, last]) => last >= first);
  const colors = rises.map((isRise) => palette[isRise ? 'success-fill' : 'danger-fill']);
  const whole = (ends: [number, number]): [number, number] | null =>
    ends.every(Number.isFinite) ? ends : null;

  return {
    controller: 'bar',
    datasets: [
      {
        data: bodies.map(whole),
        // Rises are hollow, so that colour is not all that tells them from falls.
        backgroundColor: colors.map((color, at) => (rises[at] ? palette.surface : color)),
        borderColor: colors,
        borderWidth: 1.5,
        borderSkipped: false,
        borderRadius: 2,
        maxBarThickness: 28,
        minBarLength: 2,
        grouped: false,
      },
      { data: wicks.map(whole), backgroundColor: colors, barThickness: 1.5, grouped: false },
    ],
    options: {
      scales: { x: bandAxis(scene, shown.map(model.labelAt)), y: valueAxis(scene, {}) },
    },
    paint: (chart) => paintThresholds(chart, scene),
    ...bandGestures(runs, shown),
  };
}
