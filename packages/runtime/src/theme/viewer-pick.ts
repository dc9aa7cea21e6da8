import type { ThemeOwner, ThemePick } from '@nemo-web/components/theme-picker';
import { StoredPick } from '@nemo-web/components/internal/stored-pick';
import type { AppSpec } from '@nemo-web/config';
import type { Mode, Theme } from '@nemo-web/themes/tokens';
import type { App } from '../app/app.js';
import { findTheme } from './find-theme.js';

/** The viewer's pick in one app, and what the app's theme pickers talk to. */
export class ViewerPick implements ThemeOwner {
  readonly pickers: ThemeOwner['pickers'] = new Set();
  #stored = new StoredPick(undefined);
  #spec?: AppSpec;

  constructor(private readonly app: App) {
    app.frame.addEventListener('nemo-theme-owner', (event) => {
      (event as CustomEvent<{ owner?: ThemeOwner }>).detail.owner ??= this;
    });
    const rememberToggle = (event: Event): void => {
      this.#stored.update({ mode: (event as CustomEvent<{ value: Mode }>).detail.value });
    };
    app.frame.addEventListener('nemo-toggle-mode', rememberToggle, true);
  }

  /** The pick for this config. A sandboxed one has no storage, so there it lasts as the page does. */
  read(spec: AppSpec): ThemePick {
    const { host, network, sandbox } = this.app;
    const config = String(spec.app.id ?? network.base.replace(/[?#].*/s, ''));
    const key = sandbox ? undefined : `nemo-theme:${config}#${host.id}`;
    if (key !== this.#stored.key) this.#stored = new StoredPick(key);
    this.#spec = spec;
    return this.#stored.value;
  }

  get current(): Required<ThemePick> {
    const { name = '', modeSetting } = this.app.theming;
    return { name, mode: modeSetting };
  }

  get fixed(): ThemeOwner['fixed'] {
    return { name: Boolean(this.app.host.theme), mode: Boolean(this.app.host.mode) };
  }

  get isUnsaved(): boolean {
    return this.#stored.isUnsaved;
  }

  async load(name: string): Promise<Theme> {
    const { theme, warnings } = await findTheme(name || undefined, this.#spec, this.app);
    for (const warning of warnings) this.app.problems.report(warning);
    return theme;
  }

  async choose(pick: ThemePick): Promise<void> {
    const { theming } = this.app;
    // Picking a theme keeps the mode on screen, though another theme may prefer the other.
    this.#stored.update({ ...(!this.fixed.mode && { mode: theming.modeSetting }), ...pick });
    // The pick replaces what a script or the header's toggle chose before it.
    await theming.choose({ name: undefined, mode: undefined });
    await theming.apply(this.#spec);
  }
}
