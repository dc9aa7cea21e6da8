import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { NemoRouter } from '../router/router.js';
import { toHash, toSegments } from '../router/paths.js';
import { NemoElement } from './nemo-element.js';
import { UrlGate } from './url-gate.js';

/** These draw links from an array, and such a link belongs to the tree around them. */
const LINK_LISTS = 'nemo-sidenav, nemo-app-sidenav, nemo-breadcrumb';

/** The base of elements that lead somewhere: to a route, to a URL, or only to a `click` handler. */
export class LinkElement extends NemoElement {
  static override shadowRootOptions = { ...NemoElement.shadowRootOptions, delegatesFocus: true };

  /** What it says. */
  @property() label: string = '';
  /** The path that a press takes the router to. */
  @property() route?: string;
  /** The id of that router. Unset, it is the primary one. */
  @property() router?: string;
  /** A URL to open instead of a route. */
  @property() href?: string;
  /** Stops it being pressed or focused. */
  @property({ type: Boolean, reflect: true }) disabled?: boolean;

  readonly #gate = new UrlGate(this);
  #root?: ParentNode & EventTarget;

  readonly #onNavigate = (): void => {
    if (this.route != null) this.requestUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    const root = this.getRootNode() as ShadowRoot;
    this.#root = root.host?.matches(LINK_LISTS) ? (root.host.getRootNode() as ShadowRoot) : root;
    // Caught on its way in, the event of a router that does not exist yet is heard too.
    this.#root.addEventListener('nemo-navigate', this.#onNavigate, { capture: true });
    this.#onNavigate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener('nemo-navigate', this.#onNavigate, { capture: true });
  }

  override click(): void {
    if (this.disabled) return;
    const control = this.shadowRoot?.querySelector<HTMLElement>('[part~="link"]');
    if (control) control.click();
    else super.click();
  }

  /** Its router, which may not be defined yet. */
  get #target(): Partial<NemoRouter> | undefined {
    const routers = [...(this.#root?.querySelectorAll('nemo-router') ?? [])];
    if (this.router) return routers.find(({ id }) => id === this.router);
    return routers.find(({ primary }) => primary) ?? routers[0];
  }

  /** Whether its router is at its route or, with `orBelow`, at a path that starts with it. */
  protected isAtRoute(orBelow = false): boolean {
    const path = this.route == null ? undefined : this.#target?.path;
    if (path === undefined) return false;
    const [wanted, actual] = [toSegments(this.route!), toSegments(path)];
    const fits = wanted.length === actual.length || (orBelow && wanted.length > 0);
    return fits && wanted.every((segment, index) => segment === actual[index]);
  }

  #followRoute(event: MouseEvent): void {
    const router = this.#target;
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.defaultPrevented || (opensElsewhere && router?.history === 'hash')) return;
    event.preventDefault();
    router?.navigate?.(this.route!);
  }

  /** Draws a link where it has somewhere to go, and otherwise a button. */
  protected renderLink(content: unknown, isCurrent: boolean, tooltip?: string): TemplateResult {
    const current = isCurrent ? 'page' : nothing;
    const title = tooltip || nothing;
    const href = this.route == null ? this.#gate.ask(this.href, 'link') : toHash(this.route);
    if (!href || this.disabled) {
      return html`<button
        part="link"
        aria-current=${current}
        title=${title}
        ?disabled=${this.disabled}
      >
        ${content}
      </button>`;
    }
    const follow = this.route == null ? nothing : this.#followRoute;
    return html`<a part="link" href=${href} aria-current=${current} title=${title} @click=${follow}
      >${content}</a
    >`;
  }
}
