import type { ReactiveController, ReactiveElement } from 'lit';
import type { Coloring } from './coloring.js';

/** A rule theme or its list of rules, as parsed JSON or as text, or the URL of its file. */
export type RuleSource = string | object;

export type RuleHost = ReactiveElement & { rules?: RuleSource };

/** Follows its host's `rules`. All the code that reads them is fetched with the first ones. */
export class Rules implements ReactiveController {
  /** The last rules stay until the next are read. */
  coloring?: Coloring;
  pending?: Promise<void>;
  /** The rules that are shown or on their way. */
  source?: RuleSource;

  constructor(readonly host: RuleHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    if (this.host.rules === this.source) return;
    this.source = this.host.rules;
    this.pending = import('./load.js').then(({ load }) => load(this), reportError);
  }
}
