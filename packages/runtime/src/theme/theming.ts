import { nodesOf, type AppSpec, type Diagnostic } from '@nemo-web/config';
import { defaultTheme, type Mode, type Theme } from '@nemo-web/themes/tokens';
import type { App } from '../app/app.js';
import type { ModeSetting } from '../app/settings.js';
import { findTheme } from './find-theme.js';
import type { ViewerPick } from './viewer-pick.js';

/** Keeps an app's tokens on its host element, through a sheet that the page's own rules beat. */
export class Theming {
  readonly #sheet = new CSSStyleSheet();
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');
  #spec?: AppSpec;
  #theme: Theme = defaultTheme;
  /** What the viewer or a script chose. It lasts until the page or the config asks for another. */
  #chosen: { name?: string; mode?: Mode; roundness?: number } = {};
  /** Fetched only for a config with a theme picker. */
  #viewer?: ViewerPick;
  #picked?: { name?: string; mode?: ModeSetting };
  #asked?: string;
  #found?: string;
  #warnings: Diagnostic[] = [];
  #painted?: Theme[Mode];
  #run = 0;

  constructor(private readonly app: App) {
    app.host.shadowRoot!.adoptedStyleSheets.push(this.#sheet);
  }

  /** The theme that is shown in place of the config's, if one is. */
  get name(): string | undefined {
    return this.#chosen.name ?? (this.app.host.theme || this.#picked?.name || undefined);
  }

  get modeSetting(): ModeSetting {
    const configured = this.#spec?.theme;
    // A config that names a theme and no mode means dark, as on the desktop.
    const fallback: ModeSetting = this.#theme.mode ?? (configured?.name ? 'dark' : 'system');
    const wanted = this.#chosen.mode ?? this.app.host.mode ?? this.#picked?.mode;
    // A theme that replaces the config's brings its own mode, if it has one.
    return wanted ?? (this.name ? this.#theme.mode : undefined) ?? configured?.mode ?? fallback;
  }

  get mode(): Mode {
    const setting = this.modeSetting;
    if (setting === 'light' || setting === 'dark') return setting;
    return this.#prefersDark.matches ? 'dark' : 'light';
  }

  async apply(spec: AppSpec | undefined): Promise<void> {
    const { host } = this.app;
    const asked = JSON.stringify([host.theme, host.mode, { ...spec?.theme, at: undefined }]);
    if (asked !== this.#asked) this.#chosen = {};
    this.#asked = asked;

    const run = ++this.#run;
    const hasPicker = spec && nodesOf(spec).some(({ type }) => type === 'theme_picker');
    if (hasPicker && !this.#viewer) {
      const { ViewerPick } = await import('./viewer-pick.js');
      this.#viewer ??= new ViewerPick(this.app);
    }
    this.#picked = hasPicker ? this.#viewer!.read(spec) : undefined;
    const wanted = JSON.stringify([this.name, host.contrast]);
    // A change of mode alone must not wait for a file to be imported again.
    const isAtHand = spec === this.#spec && wanted === this.#found;
    const { theme, warnings } = isAtHand
      ? { theme: this.#theme, warnings: this.#warnings }
      : await findTheme(this.name, spec, this.app);
    if (run !== this.#run) return;
    this.#found = wanted;
    this.#spec = spec;
    this.#theme = theme;
    // A theme's warnings leave with it.
    const { problems } = this.app;
    for (const old of isAtHand ? [] : this.#warnings) problems.resolve(JSON.stringify(old));
    for (const warning of (this.#warnings = warnings)) problems.report(warning);
    this.#prefersDark.addEventListener('change', this.#paint);
    this.#paint();
  }

  /** Switches the theme, the mode or the corner radius of the running app. */
  async choose(choice: { name?: string; mode?: Mode; roundness?: number }): Promise<void> {
    Object.assign(this.#chosen, choice);
    if (choice.name) await this.apply(this.#spec);
    else this.#paint();
  }

  stop(): void {
    this.#run++;
    this.#prefersDark.removeEventListener('change', this.#paint);
  }

  readonly #paint = (): void => {
    const { mode } = this;
    const { fontFamily, roundness } = { ...this.#spec?.theme, ...this.#chosen };
    // With no theme of its own, an app takes the tokens that its page has set.
    const inherited = this.#theme === defaultTheme ? this.#surroundingStyle() : undefined;
    const tokens = Object.entries(this.#theme[mode]).filter(
      ([name]) => !inherited?.getPropertyValue(name),
    );
    // Written only after all are read, or each read would restyle the page.
    this.#sheet.replaceSync(':host{}');
    const { style } = this.#sheet.cssRules[0] as CSSStyleRule;
    for (const [name, value] of tokens) style.setProperty(name, value);
    style.setProperty('color-scheme', mode);
    if (this.#painted && this.#painted !== this.#theme[mode]) {
      // Controls fade their colours under the pointer. A new theme must not fade in with them.
      style.setProperty('--_still', '0s');
      requestAnimationFrame(() => setTimeout(() => style.removeProperty('--_still')));
    }
    this.#painted = this.#theme[mode];
    if (roundness !== undefined) style.setProperty('--nemo-radius', `${roundness}px`);
    if (fontFamily) {
      const generic = /mono|menlo|consol|courier|code/i.test(fontFamily)
        ? 'ui-monospace, monospace'
        : 'system-ui, sans-serif';
      const quoted = /[,"']|^[a-z-]+$/.test(fontFamily) ? fontFamily : JSON.stringify(fontFamily);
      style.setProperty('--nemo-font-family', `${quoted}, ${generic}`);
    }
    this.app.view.showMode(mode);
    this.#viewer?.pickers.forEach((picker) => picker.requestUpdate());
  };

  #surroundingStyle(): CSSStyleDeclaration | undefined {
    const { parentElement, parentNode } = this.app.host;
    const parent = parentElement ?? (parentNode as ShadowRoot | null)?.host;
    return parent && getComputedStyle(parent);
  }
}
