import { BLACK, contrast, inkFor, moveUntil, over, WHITE } from '../color.js';
import { defaultOf, type Colors, type Seed, type Token } from '../model.js';
import type { Mode } from '../tokens/index.js';

/** WCAG 2.2 AA, for text and for graphics. */
export const TEXT_CONTRAST = 4.5;
export const GRAPHIC_CONTRAST = 3;

/** One mode of a theme while its tokens are being settled, each from those before it. */
export class Draft {
  readonly colors = {} as Record<Token, string>;
  readonly background: string;
  /** White on a dark background and black on a light one: where text ends up at worst. */
  readonly ink: string;
  /** What the background really is, whichever mode it was given for. */
  readonly mode: Mode;

  /** @param isKept - Tells which of the given colours must stay as they are. */
  constructor(
    private readonly seeds: Colors,
    declaredMode: Mode,
    readonly isKept: (token: Token) => boolean,
  ) {
    const paper = declaredMode === 'dark' ? BLACK : WHITE;
    this.background = over(seeds.background ?? defaultOf('background', declaredMode), paper);
    this.colors.background = this.background;
    this.ink = inkFor(this.background);
    this.mode = this.ink === WHITE ? 'dark' : 'light';
  }

  /** The first of these colours that the scheme gives, made opaque. */
  given(...names: Seed[]): string | undefined {
    const color = names.map((name) => this.seeds[name]).find(Boolean);
    return color && over(color, this.background);
  }

  /** Everything that text is drawn on. */
  get grounds(): string[] {
    const { background, surface, sidebar, raised, selection } = this.colors;
    return [background, surface, sidebar, raised, selection];
  }

  /** The colour, moved in lightness as little as it takes to stand out from the grounds. */
  standOut(color: string, ratio: number, grounds: string[], ink = this.ink): string {
    const reachable = grounds.filter((ground) => contrast(ink, ground) >= ratio);
    return moveUntil(color, ink, (candidate) => contrast(candidate, ...reachable) >= ratio);
  }

  /** Sets a token to its given colour or else the fallback, repaired unless it is to be kept. */
  settle(token: Token, fallback: string, repair?: (color: string) => string): string {
    const given = this.given(token);
    const color = given ?? fallback;
    this.colors[token] = !repair || (given && this.isKept(token)) ? color : repair(color);
    return this.colors[token];
  }
}
