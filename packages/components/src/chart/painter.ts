import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Renderer, Scene } from './drawing.js';
import { readPalette, type Palette } from './palette.js';
import type { Surface } from './surface.js';
import { FAMILIES, type Family } from './types.js';

/** What the element knows of a scene. The rest is measured when it is drawn. */
export type Subject = Omit<Scene, 'palette' | 'width' | 'height'>;

const LOADERS: Record<Family, () => Promise<{ render: Renderer }>> = {
  line: () => import('./renderers/line.js'),
  points: () => import('./renderers/points.js'),
  bars: () => import('./renderers/bars.js'),
  candles: () => import('./renderers/candles.js'),
  heatmap: () => import('./renderers/heatmap.js'),
  stages: () => import('./renderers/stages.js'),
  pie: () => import('./renderers/pie.js'),
  radar: () => import('./renderers/radar.js'),
};

const renderers = new Map<Family, Renderer>();
let SurfaceClass: typeof Surface | undefined;

async function load(family: Family): Promise<void> {
  const [surface, { render }] = await Promise.all([import('./surface.js'), LOADERS[family]()]);
  SurfaceClass = surface.Surface;
  renderers.set(family, render);
}

function familyOf({ model }: Subject): Family {
  return FAMILIES[model.type];
}

function isInWindow(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

/** Decides when to draw: at most once a frame, and only while the chart can be seen. */
export class Painter implements ReactiveController {
  surface?: Surface;
  /** Why the last drawing failed. */
  error?: string;
  /** Resolves when the drawing that is due has been made or put off. */
  pending?: Promise<void>;
  onDrawn?: () => void;

  readonly #host: ReactiveControllerHost & HTMLElement;
  #subject?: Subject;
  #isDue = false;
  #isWaiting = false;
  #isOnScreen?: boolean;
  #palette?: Palette;
  #size = '';
  #watching?: AbortController;

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Draws this after the host's update. */
  show(subject: Subject | undefined): void {
    this.#subject = subject;
    this.#isDue = true;
    this.error = undefined;
  }

  /** Draws again in the colours that the theme has now. */
  readonly recolor = (): void => {
    this.#palette = undefined;
    this.#redraw();
  };

  #redraw(): void {
    this.#isDue = true;
    this.#schedule();
  }

  #part<Found extends HTMLElement>(selector: string): Found {
    return this.#host.shadowRoot!.querySelector<Found>(selector)!;
  }

  hostUpdated(): void {
    if (!this.#watching && this.#host.isConnected) this.#watch();
    this.#schedule();
  }

  hostConnected(): void {
    this.#isDue = true;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.surface?.destroy();
    this.#watching = this.#isOnScreen = this.#palette = undefined;
  }

  #watch(): void {
    const plot = this.#part('.plot');
    const { signal } = (this.#watching = new AbortController());
    const sizes = new ResizeObserver(() => {
      if (this.#size !== [plot.clientWidth, plot.clientHeight].join()) this.#redraw();
    });
    const sightings = new IntersectionObserver((entries) => {
      const wasHidden = this.#isOnScreen === false;
      this.#isOnScreen = entries.at(-1)!.isIntersecting;
      // Colours do not tell of their changes while the chart is not rendered.
      if (wasHidden) this.recolor();
      else this.#schedule();
    });
    sizes.observe(plot);
    sightings.observe(plot);
    document.addEventListener('visibilitychange', () => this.#schedule(), { signal });
    // Paper shows the charts that the screen does not.
    addEventListener('beforeprint', () => this.drawNow(), { signal });
    document.fonts.addEventListener('loadingdone', this.recolor, { signal });
    signal.addEventListener('abort', () => [sizes, sightings].map((each) => each.disconnect()));
  }

  #schedule(): void {
    if (!this.#isDue || !this.#subject || this.#isWaiting || this.#isOnScreen === false) return;
    this.#isWaiting = true;
    this.pending = this.#drawSoon().catch((error: unknown) => {
      this.#isDue = this.#isWaiting = false;
      this.error = error instanceof Error ? error.message : String(error);
      this.#host.requestUpdate();
    });
  }

  async #drawSoon(): Promise<void> {
    // The first drawing has no frame's worth of others to wait for.
    if (this.surface?.chart && !document.hidden) await new Promise(requestAnimationFrame);
    // The type may change again while a renderer is on its way.
    while (this.#subject && !renderers.has(familyOf(this.#subject)))
      await load(familyOf(this.#subject));
    this.#isWaiting = false;
    if (this.#subject) this.#draw(this.#subject, renderers.get(familyOf(this.#subject))!);
  }

  /** Draws what is due without waiting for a frame or a sighting. */
  drawNow(): void {
    const render = this.#subject && renderers.get(familyOf(this.#subject));
    if (render && this.#isDue) this.#draw(this.#subject!, render, true);
  }

  #draw(subject: Subject, render: Renderer, isForced = false): void {
    const plot = this.#part('.plot');
    const { clientWidth: width, clientHeight: height } = plot;
    const isSeen = isForced || (!document.hidden && (this.#isOnScreen ?? isInWindow(plot)));
    if (!width || !height || !isSeen) return;
    this.#isDue = false;
    this.#size = [width, height].join();
    this.#palette ??= readPalette(this.#part('.swatches'));
    this.surface ??= new SurfaceClass!(this.#part('canvas'));
    const scene = { ...subject, palette: this.#palette, width, height };
    this.surface.draw(render(scene), scene);
    this.onDrawn?.();
  }
}
