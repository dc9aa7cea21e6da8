import { loadTheme } from '@nemo-web/themes/load';
import { defaultTheme, type Theme } from '@nemo-web/themes/tokens';
import type { ThemeOwner, ThemePick } from './owner.js';
import { StoredPick } from './stored-pick.js';

const owners = new WeakMap<HTMLElement, ElementOwner>();

/** Both modes in one set of values, so that `color-scheme` alone switches between them. */
function tokensOf({ light, dark }: Theme): Record<string, string> {
  return Object.fromEntries(
    Object.entries(light).map(([name, value]) => [
      name,
      value.startsWith('#') ? `light-dark(${value},${dark[name] ?? value})` : value,
    ]),
  );
}

/** Themes an element of a plain page, for a picker that is in no app. */
export class ElementOwner implements ThemeOwner {
  readonly fixed = { name: false, mode: false };
  readonly pickers: ThemeOwner['pickers'] = new Set();
  readonly #pick: StoredPick;
  #painted: string[] = [];
  #run = 0;

  static of(target: HTMLElement): ElementOwner {
    if (!owners.has(target)) owners.set(target, new ElementOwner(target));
    return owners.get(target)!;
  }

  private constructor(private readonly target: HTMLElement) {
    this.#pick = new StoredPick(`nemo-theme:#${target.id}`);
    this.#paint();
  }

  get current(): Required<ThemePick> {
    const { name = '', mode = 'system' } = this.#pick.value;
    return { name, mode };
  }

  get isUnsaved(): boolean {
    return this.#pick.isUnsaved;
  }

  async load(name: string): Promise<Theme | undefined> {
    return name ? loadTheme(name) : defaultTheme;
  }

  async choose(pick: ThemePick): Promise<void> {
    const run = ++this.#run;
    this.#pick.update({ ...this.current, ...pick });
    const { name } = this.current;
    const theme = name ? await loadTheme(name) : undefined;
    if (run !== this.#run) return;
    this.#pick.update({ tokens: theme && tokensOf(theme) });
    // Controls fade their colours under the pointer. A new theme must not fade in with them.
    const { style } = this.target;
    style.setProperty('--_still', '0s');
    requestAnimationFrame(() => setTimeout(() => style.removeProperty('--_still')));
    this.#paint();
  }

  #paint(): void {
    const { style } = this.target;
    const { tokens = {}, mode } = this.#pick.value;
    for (const name of this.#painted) style.removeProperty(name);
    this.#painted = Object.keys(tokens).filter((name) => name.startsWith('--nemo-'));
    for (const name of this.#painted) style.setProperty(name, tokens[name]!);
    if (mode) style.colorScheme = mode === 'system' ? 'light dark' : mode;
    for (const picker of this.pickers) picker.requestUpdate();
  }
}
