/** The one Chart.js instance of an element. Imported on demand, with the first renderer. */
import { BasicPlatform, Chart, type ChartConfiguration, type ChartOptions } from 'chart.js';
import type { Drawing, Scene } from './drawing.js';

export class Surface {
  chart?: Chart;
  drawing?: Drawing;

  #canvas: HTMLCanvasElement;
  #size = '';

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  /** Draws at once: in place, unless the chart needs another controller. */
  draw(drawing: Drawing, { width, height }: Scene): void {
    if (drawing.controller !== this.drawing?.controller) this.destroy();
    this.drawing = drawing;
    const options: ChartOptions = {
      ...drawing.options,
      animation: false,
      // The element measures and listens; Chart.js only draws.
      responsive: false,
      maintainAspectRatio: false,
      events: [],
      devicePixelRatio,
    };
    const size = [width, height, devicePixelRatio].join();
    const isResized = size !== this.#size;
    this.#size = size;

    if (!this.chart) {
      Object.assign(this.#canvas, { width, height });
      this.chart = this.#create(drawing, options);
      return;
    }
    const { data } = this.chart;
    data.labels = drawing.labels;
    // Chart.js keeps a dataset's elements only as long as it is the same object.
    data.datasets = drawing.datasets.map((fresh, at) =>
      Object.assign(data.datasets[at] ?? {}, fresh),
    );
    this.chart.options = options;
    // The mode 'none' would keep the old colours of bars and points.
    if (isResized) this.chart.resize(width, height);
    else this.chart.update();
  }

  #create({ controller, labels, datasets }: Drawing, options: ChartOptions): Chart {
    return new Chart(this.#canvas, {
      type: controller,
      data: { labels, datasets },
      options,
      platform: BasicPlatform,
      plugins: [{ id: 'paint', afterDatasetsDraw: (chart) => this.#paint(chart) }],
    } as ChartConfiguration);
  }

  #paint(chart: Chart): void {
    chart.ctx.save();
    this.drawing?.paint?.(chart);
    chart.ctx.restore();
  }

  destroy(): void {
    this.chart?.destroy();
    this.chart = undefined;
    this.drawing = undefined;
  }
}
