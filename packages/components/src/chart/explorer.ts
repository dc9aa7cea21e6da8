import type { ReactiveControllerHost } from 'lit';
import { emit } from '../internal/events.js';
import { shownRange, type Span, type Spot } from './drawing.js';
import type { ChartModel } from './model.js';
import type { Painter } from './painter.js';

/** A shorter drag is a click. */
const LEAST_DRAG = 8;

/** What the reader does to a chart by pointer and keys: points at a value, picks it, and zooms. */
export class Explorer {
  model?: ChartModel;
  /** The point that is being read, or -1. */
  index = -1;
  /** Whether the keyboard chose it, so that it should be spoken. */
  isByKey = false;
  zoom?: Span;
  /** The pixels between which the reader is dragging. */
  brush?: Span;
  onZoom?: () => void;

  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #painter: Painter;
  #pointer?: [x: number, y: number];
  #pressedAt?: number;

  constructor(host: ReactiveControllerHost & HTMLElement, painter: Painter) {
    this.#host = host;
    this.#painter = painter;
    // New data moves under a resting pointer.
    painter.onDrawn = () => {
      if (this.#pointer) this.#pick();
      else if (this.index >= 0) host.requestUpdate();
    };
  }

  /** Where the point that is being read is drawn. */
  get spots(): Spot[] {
    const { chart, drawing } = this.#painter.surface ?? {};
    return chart && this.index >= 0 ? drawing!.locate(chart, this.index) : [];
  }

  /** Takes new data, keeping the zoom and the point if they are still in it. */
  read(model: ChartModel | undefined): void {
    const isSameKind = model && model.type === this.model?.type && model.axis === this.model.axis;
    this.model = model;
    this.index = Math.min(this.index, (model?.count ?? 0) - 1);
    if (!isSameKind || !this.#holdsPoints(this.zoom, 1)) this.zoom = undefined;
  }

  #holdsPoints(span: Span | undefined, least: number): boolean {
    const [from, to] = shownRange(this.model!, span);
    return to - from >= least;
  }

  setZoom(zoom: Span | undefined): void {
    if (zoom === this.zoom || (zoom && !(zoom[1] > zoom[0] && this.#holdsPoints(zoom, 2)))) return;
    this.zoom = zoom;
    this.onZoom?.();
    emit(this.#host, 'nemo-zoom', { value: zoom ? { from: zoom[0], to: zoom[1] } : null });
  }

  #point(index: number, isByKey: boolean): void {
    this.index = index;
    this.isByKey = isByKey;
    this.#host.requestUpdate();
  }

  #pick(): void {
    const { chart, drawing } = this.#painter.surface ?? {};
    if (chart && this.model) this.#point(drawing!.pick(chart, ...this.#pointer!), false);
  }

  #choose(): void {
    const { model, index } = this;
    if (!model || index < 0) return;
    const values = Object.fromEntries(
      model.series.map(({ name, values }) => [name, values[index]]),
    );
    emit(this.#host, 'nemo-select', { value: { label: model.labelAt(index), values } });
  }

  readonly onPointerDown = (event: PointerEvent): void => {
    this.onPointerMove(event);
    if (event.button !== 0) return;
    this.#pressedAt = event.offsetX;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };

  readonly onPointerMove = ({ offsetX, offsetY, pointerType }: PointerEvent): void => {
    const { chart, drawing } = this.#painter.surface ?? {};
    const from = this.#pressedAt;
    this.#pointer = [offsetX, offsetY];
    // A finger has no hover, so its drag reads values.
    if (chart && drawing!.positionAt && from !== undefined && pointerType !== 'touch') {
      const { left, right } = chart.chartArea;
      const ends = [from, offsetX].map((x) => Math.max(left, Math.min(right, x)));
      const span: Span = [Math.min(...ends), Math.max(...ends)];
      this.brush = span[1] - span[0] >= LEAST_DRAG ? span : undefined;
    }
    this.#pick();
  };

  readonly onPointerUp = (): void => {
    const { chart, drawing } = this.#painter.surface ?? {};
    const { brush } = this;
    if (this.#pressedAt === undefined) return;
    this.#pressedAt = this.brush = undefined;
    this.#host.requestUpdate();
    if (!brush || !chart) this.#choose();
    else this.setZoom(brush.map((x) => drawing!.positionAt!(chart, x)) as Span);
  };

  readonly onLeave = (event: Event): void => {
    const isLiftedFinger =
      event.type === 'pointerleave' && (event as PointerEvent).pointerType === 'touch';
    this.#pointer = this.#pressedAt = this.brush = undefined;
    if (!isLiftedFinger) this.#point(-1, false);
  };

  /** Halves or doubles the span, around the point that is being read. */
  #zoomBy(factor: number): void {
    const { x } = this.model!;
    const [low, high] = this.zoom ?? [x[0]!, x.at(-1)!];
    const centre = x[this.index] ?? (low + high) / 2;
    const from = Math.max(x[0]!, centre - (centre - low) * factor);
    const to = Math.min(x.at(-1)!, centre + (high - centre) * factor);
    this.setZoom(from > x[0]! || to < x.at(-1)! ? [from, to] : undefined);
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (!this.model || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const { index } = this;
    const [from, to] = shownRange(this.model, this.zoom);
    const page = Math.ceil((to - from) / 10);
    const targets: Record<string, number> = {
      ArrowRight: index + 1,
      ArrowDown: index + 1,
      ArrowLeft: index < 0 ? to : index - 1,
      ArrowUp: index < 0 ? to : index - 1,
      PageDown: index + page,
      PageUp: index - page,
      Home: from,
      End: to,
    };
    const canZoom = Boolean(this.#painter.surface?.drawing?.positionAt);

    if (key in targets) this.#point(Math.max(from, Math.min(to - 1, targets[key]!)), true);
    else if (key === 'Enter') this.#choose();
    else if (canZoom && ['+', '=', '-'].includes(key)) this.#zoomBy(key === '-' ? 2 : 0.5);
    else if (key === 'Escape' && this.zoom) this.setZoom(undefined);
    else if (key === 'Escape' && index >= 0) this.#point(-1, true);
    else return;
    this.#pointer = undefined;
    event.preventDefault();
  };
}
