import type { AppSpec, Diagnostic, NodeSpec } from '@nemo-web/config';
import type { App } from '../app/app.js';

type Drawing = typeof import('./draw.js');

/** A handler that fails on every tick must not fill the memory. */
const MOST_AT_RUN_TIME = 100;

/** The diagnostics of an app: those of its config, and those met while it runs. */
export class Problems {
  #compiled: Diagnostic[] = [];
  readonly #met = new Map<string, Diagnostic>();
  #drawing?: Drawing;
  #list?: InstanceType<Drawing['ProblemList']>;

  constructor(private readonly app: App) {}

  get all(): Diagnostic[] {
    return [...this.#compiled, ...this.#met.values()];
  }

  /** Starts afresh with the diagnostics of a new config. */
  replace(diagnostics: Diagnostic[]): void {
    this.#compiled = diagnostics;
    this.#met.clear();
    this.#announce(diagnostics.find(({ severity }) => severity === 'error'));
  }

  /** Adds a problem of the running app. One with the `key` of an earlier one takes its place. */
  report(diagnostic: Diagnostic, key = JSON.stringify(diagnostic)): void {
    const isNew = this.#met.get(key)?.message !== diagnostic.message;
    this.#met.set(key, diagnostic);
    if (this.#met.size > MOST_AT_RUN_TIME) this.#met.delete(this.#met.keys().next().value!);
    if (diagnostic.severity === 'error') this.#announce(diagnostic);
    if (isNew) this.draw().catch(reportError);
  }

  /** Withdraws a problem that has passed. */
  resolve(key: string): void {
    if (this.#met.delete(key)) this.draw().catch(reportError);
  }

  /** Fetches what `placeholder` needs, if the app has a node in error or nothing to draw. */
  async prepare(nodes: NodeSpec[], spec: AppSpec | undefined): Promise<void> {
    if (this.#compiled.length > 0 || (spec && !spec.root) || nodes.some(({ error }) => error))
      await this.#fetchDrawing();
  }

  /** What stands in for a node in error, or with no diagnostic for a missing layout. */
  placeholder(diagnostic?: Diagnostic): HTMLElement {
    return this.#drawing!.drawPlaceholder(diagnostic);
  }

  async draw(): Promise<void> {
    if (this.all.length === 0 && !this.#list) return;
    const { ProblemList } = await this.#fetchDrawing();
    const shown = this.all.filter(({ severity }) => severity === 'error' || !this.app.host.quiet);
    (this.#list ??= new ProblemList(this.app.frame)).show(shown);
  }

  async #fetchDrawing(): Promise<Drawing> {
    const drawing = await import('./draw.js');
    if (!this.#drawing)
      this.app.host.shadowRoot!.adoptedStyleSheets.push(drawing.problemStyles.styleSheet!);
    return (this.#drawing = drawing);
  }

  #announce(error: Diagnostic | undefined): void {
    if (error) this.app.emit('nemo-error', { ...error, diagnostics: this.all });
  }
}
