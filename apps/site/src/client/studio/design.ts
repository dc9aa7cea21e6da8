import { extendTheme, type Adjustment, type Mode, type Theme } from '@nemo-web/themes';
import { defaultTheme } from '@nemo-web/themes/tokens';

/** A theme, and the viewer's changes to each of its modes. */
export class Design {
  name: string;
  #changes: Record<Mode, Record<string, string>> = { light: {}, dark: {} };

  constructor(
    private readonly base: Theme = defaultTheme,
    /** What the importer repaired. */
    readonly adjustments: Adjustment[] = [],
  ) {
    this.name = base.name;
  }

  get isChanged(): boolean {
    return Object.values(this.#changes).some((colors) => Object.keys(colors).length > 0);
  }

  get theme(): Theme {
    const name = this.name.trim() || this.base.name;
    return { ...this.base, name, light: this.#tokens('light'), dark: this.#tokens('dark') };
  }

  set(mode: Mode, role: string, color: string): void {
    this.#changes[mode][role] = color;
  }

  /** The same theme with none of the changes. */
  unchanged(): Design {
    return Object.assign(new Design(this.base, this.adjustments), { name: this.name });
  }

  #tokens(mode: Mode): Record<string, string> {
    const changes = this.#changes[mode];
    return (Object.keys(changes).length > 0 ? extendTheme(this.base, changes).theme : this.base)[
      mode
    ];
  }
}
