import { nodesOf, type CompileResult, type Diagnostic, type Position } from '@nemo-web/config';
import type { App } from '../app/app.js';
import type { Component } from '../view/component.js';
import { AllowList } from './allow-list.js';
import { confineSpec } from './confine-spec.js';
import { SANDBOX_LIMITS } from './limits.js';

/** The detail of an element's `nemo-url` event. */
interface UrlRequest {
  url: string;
  kind: 'image' | 'link';
  askAgain?: Promise<unknown>;
}

const CONTAINED = ':host{contain:paint!important;--nemo-overlays:contained!important}';
/** A picture that is written out in its URL is no request. */
const INLINE_IMAGE = /^data:image\//;

const sandboxes = new WeakMap<Node, Sandbox>();

const shorten = (url: string): string => (url.length > 120 ? `${url.slice(0, 120)}…` : url);

function sandboxAround(element: Node): Sandbox | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host && (sandboxes.get(host) ?? sandboxAround(host));
}

/** All that an untrusted config may and may not do. The app asks, and this alone decides. */
export class Sandbox {
  /** The components that exist now. */
  readonly components = new Set<Component>();
  /** What stands for `env`: it has nothing, and notes each attempt. */
  readonly env = new Proxy<Record<string, string>>(
    {},
    { getOwnPropertyDescriptor: () => void this.#refuse('The sandbox has no `env`.') },
  );
  readonly #allowed: AllowList;
  readonly #outer?: Sandbox;
  readonly #depth: number;
  readonly #refusals = new Map<string, Diagnostic>();
  /** For each image: whether it loads without a redirect, or the request that will tell. */
  readonly #images = new Map<string, boolean | Promise<unknown>>();
  readonly #sheet = new CSSStyleSheet();
  readonly #listeners = new AbortController();
  #allowance: number = SANDBOX_LIMITS.requestBurst;
  #countedAt = performance.now();

  constructor(
    private readonly app: App,
    readonly allow: string,
  ) {
    const root = app.host.shadowRoot!;
    const { signal } = this.#listeners;
    this.#allowed = new AllowList(allow, document.baseURI);
    this.#outer = sandboxAround(app.host);
    this.#depth = this.#outer ? this.#outer.#depth + 1 : 1;
    this.#sheet.replaceSync(CONTAINED);
    root.adoptedStyleSheets.push(this.#sheet);
    root.addEventListener('nemo-url', (event) => this.#vetUrl(event), { signal });
    root.addEventListener('click', (event) => this.#openApart(event), { signal, capture: true });
    sandboxes.set(app.host, this);
  }

  lift(): void {
    const root = this.app.host.shadowRoot!;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    this.#listeners.abort();
    sandboxes.delete(this.app.host);
  }

  /** A new config starts with no refusals against it. */
  forget(): void {
    this.#refusals.clear();
    this.#images.clear();
  }

  /** What may run of a compiled config, with a diagnostic for all that may not. */
  admit({ spec, diagnostics }: CompileResult): CompileResult {
    const { components, depth } = SANDBOX_LIMITS;
    const excess = spec && nodesOf(spec)[components];
    if (excess || this.#depth > depth) {
      const message = excess
        ? `The config has more than the sandbox's limit of ${components} components.`
        : `Sandboxes are nested deeper than the limit of ${depth}.`;
      const refusal: Diagnostic = { severity: 'error', code: 'sandbox', message, ...excess?.at };
      return { diagnostics: [...diagnostics, refusal] };
    }
    const found: Diagnostic[] = [];
    const refuse = (message: string, at?: Position): void =>
      void found.push({ severity: 'warning', code: 'sandbox', message, ...at });
    const confined = spec && confineSpec(spec, refuse);
    return { spec: confined, diagnostics: [...diagnostics, ...found] };
  }

  /** Lists again what has been refused, after a new drawing has cleared the app's problems. */
  remind(): void {
    for (const [key, refusal] of this.#refusals) this.app.problems.report(refusal, key);
  }

  /** Throws unless an absolute URL may be reached. */
  check(url: string): void {
    if (INLINE_IMAGE.test(url)) return;
    if (this.#allowed.admits(url)) return this.#outer?.check(url);
    const hint = this.allow.trim() ? `it allows only: ${this.allow.trim()}` : 'it allows no URL';
    throw this.#refuse(`The sandbox does not allow ${shorten(url)}`, { hint });
  }

  /** Throws if there have been too many requests. */
  countRequest(): void {
    const { requestBurst, requestsPerSecond } = SANDBOX_LIMITS;
    const now = performance.now();
    const earned = ((now - this.#countedAt) / 1000) * requestsPerSecond;
    this.#allowance = Math.min(requestBurst, this.#allowance + earned);
    this.#countedAt = now;
    if (this.#allowance < 1)
      throw this.#refuse(`The sandbox allows only ${requestsPerSecond} requests a second.`);
    this.#allowance--;
  }

  /** A browser does not tell where a redirect leads before it goes there, so none is followed. */
  async fetch(send: typeof fetch, url: string, init: RequestInit = {}): Promise<Response> {
    if (!this.#isPagesChoice(url, init)) this.check(url);
    this.countRequest();
    const response = await send(url, { ...init, redirect: 'manual' });
    if (response.type !== 'opaqueredirect' && !response.redirected) return response;
    throw this.#refuse(`The sandbox follows no redirect, and ${shorten(url)} is one.`);
  }

  /** Whether a loop or a script may make another component. */
  hasRoom(): boolean {
    const { components } = SANDBOX_LIMITS;
    if (this.components.size < components) return true;
    this.#refuse(`The sandbox allows only ${components} components, so the rest are left out.`);
    return false;
  }

  /** Whether an element may get this value, be it from the config, a binding or a script. */
  permits({ entry, node }: Component, name: string, value: unknown): boolean {
    if (entry?.tag === 'nemo-router' && name === 'history' && value === 'hash') {
      this.#refuse("In the sandbox, a router cannot use the page's URL.", node.at);
    } else if (entry?.tag === 'nemo-input' && name === 'pattern' && value) {
      // The browser's matcher backtracks, and nothing can interrupt it.
      this.#refuse('In the sandbox, a field cannot have a `pattern`.', node.at);
    } else if (entry?.tag === 'nemo-chat' && name === 'messages' && value) {
      // Each could hold views, and each of those would get the limits afresh.
      this.#refuse('In the sandbox, a chat cannot be given `messages`.', node.at);
    } else if (name === 'storage_key' && value) {
      this.#refuse('The sandbox has no storage.', node.at);
    } else {
      return true;
    }
    return false;
  }

  /** The page's own `src` and `theme` may be read wherever they are. */
  #isPagesChoice(url: string, { method = 'GET' }: RequestInit): boolean {
    const { src, theme } = this.app.host;
    const files = [src, theme && /[./]/.test(theme) ? theme : undefined];
    const isChosen = files.some((file) => file && new URL(file, document.baseURI).href === url);
    return isChosen && method === 'GET';
  }

  /** The view has resolved, and so checked, every URL but a bare fragment. */
  #vetUrl(event: Event): void {
    const request = (event as CustomEvent<UrlRequest>).detail;
    // An app around this one would report the refusal as its own.
    if (event.defaultPrevented) return event.stopPropagation();
    if (request.kind === 'image' && INLINE_IMAGE.test(request.url)) return;
    if (request.url.startsWith('#')) {
      this.#refuse(
        `In the sandbox, the link ${shorten(request.url)} cannot change the page's URL.`,
      );
      event.preventDefault();
    } else if (request.kind === 'image') {
      const verdict = this.#images.get(request.url) ?? this.#tryImage(request.url);
      if (verdict instanceof Promise) request.askAgain = verdict;
      if (verdict !== true) event.preventDefault();
    }
  }

  /** An `<img>` follows any redirect, so it gets its URL only once that has answered without one. */
  #tryImage(url: string): Promise<unknown> {
    const trial = this.app.network.fetch(url).then(
      (response) => {
        this.#images.set(url, true);
        response.body?.cancel().catch(() => undefined);
      },
      (error: unknown) => {
        this.#images.set(url, false);
        if (!(error instanceof TypeError)) return;
        const hint = 'a server on another origin must allow this one (CORS)';
        this.#refuse(`The sandbox could not check the image ${shorten(url)}`, { hint });
      },
    );
    this.#images.set(url, trial);
    return trial;
  }

  /** A link that may be followed still does not take the page with it. */
  #openApart(event: Event): void {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link || link.getAttribute('href')?.startsWith('#')) return;
    link.target = '_blank';
    link.rel = 'noopener noreferrer';
  }

  #refuse(message: string, details?: Position & { hint?: string }): Error {
    if (!this.#refusals.has(message) && this.#refusals.size < SANDBOX_LIMITS.refusals) {
      const refusal: Diagnostic = { severity: 'warning', code: 'sandbox', message, ...details };
      this.#refusals.set(message, refusal);
      this.app.problems.report(refusal, message);
    }
    return new Error(message);
  }
}

/** Brings an app under the policy that its element now names. Nothing runs on from another one. */
export function enforce(app: App): void {
  const allow = app.host.sandbox ? String(app.host.allow ?? '') : undefined;
  if (allow === app.sandbox?.allow) return app.sandbox?.forget();
  app.clear();
  app.sandbox?.lift();
  app.sandbox = allow === undefined ? undefined : new Sandbox(app, allow);
}
