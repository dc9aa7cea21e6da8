import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { NemoElement } from '../internal/nemo-element.js';
import { UrlGate } from '../internal/url-gate.js';
import { toText } from '../internal/values.js';
import { styles as proseStyles } from '../markdown/markdown.styles.js';
import { sanitize } from './sanitize.js';

interface Policy {
  createHTML(markup: string): string;
}

let policy: Policy | undefined;

/** Parses markup as it is. A page that lists its Trusted Types policies must list this one. */
function parseTrusted(markup: string): DocumentFragment {
  const rules: Policy = { createHTML: (text) => text };
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  policy ??= trustedTypes?.createPolicy('nemo-unsafe-html', rules) ?? rules;
  const template = document.createElement('template');
  template.innerHTML = policy.createHTML(markup);
  return template.content;
}

/**
 * @summary HTML from a string. Only text, lists, tables, links and images are kept.
 * @tag nemo-html
 * @configText content
 * @fires nemo-url - It is about to link to, or load, `detail.url`. Cancel this to refuse, or replace the URL.
 */
export class NemoHtml extends NemoElement {
  static override styles = [
    proseStyles,
    css`
      /* A negative margin must not cover its neighbours. */
      :host {
        contain: paint;
        overflow-x: auto;
      }
    `,
  ];

  /** The markup. */
  @property() content: string = '';

  #isUnsafe = false;
  readonly #gate = new UrlGate(this);

  /** Draws the markup as it is, handlers and all. Neither an attribute nor a config can set this. */
  get unsafe(): boolean {
    return this.#isUnsafe;
  }

  set unsafe(value: boolean) {
    this.#isUnsafe = value === true;
    this.requestUpdate();
  }

  protected override render(): unknown {
    const markup = toText(this.content);
    return guard([markup, this.#isUnsafe, this.#gate.epoch], () =>
      this.#isUnsafe
        ? parseTrusted(markup)
        : sanitize(markup, (url, kind) => this.#gate.ask(url, kind)),
    );
  }
}
