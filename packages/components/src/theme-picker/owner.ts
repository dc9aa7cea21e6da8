import type { Theme } from '@nemo-web/themes/tokens';

export type ThemeMode = 'light' | 'dark' | 'system';

/** What a viewer chose. An empty name is the theme that the app or page has by itself. */
export interface ThemePick {
  name?: string;
  mode?: ThemeMode;
}

/** What a picker chooses for: the app around it, or else an element of the page. */
export interface ThemeOwner {
  readonly current: Required<ThemePick>;
  /** What the page has set, which a viewer's pick does not beat. */
  readonly fixed: { name: boolean; mode: boolean };
  /** Whether the last pick could not be remembered. */
  readonly isUnsaved: boolean;
  /** The pickers to redraw when the theme changes. */
  readonly pickers: Set<{ requestUpdate(): void }>;
  load(name: string): Promise<Theme | undefined>;
  choose(pick: ThemePick): Promise<void>;
}
