import { contrast, inkFor, lch, over, vary, WHITE } from '../color.js';
import { defaultOf, statuses, type Seed, type Status, type Token } from '../model.js';
import { GRAPHIC_CONTRAST, TEXT_CONTRAST, type Draft } from './draft.js';

/** The strongest tint of a colour that elements draw text of that colour on. */
export const TINT = 0.14;

/** A fill gains chroma as it brightens, but no further than this. */
const VIVID = 0.18;

const statusHues: Record<Status, Seed> = {
  success: 'green',
  warning: 'yellow',
  danger: 'red',
  info: 'blue',
};

const syntaxSources = {
  'syntax-keyword': ['magenta', 'primary'],
  'syntax-string': ['green', 'success'],
  'syntax-number': ['orange', 'accent', 'yellow'],
  'syntax-function': ['blue', 'info'],
  'syntax-type': ['yellow', 'warning'],
  'syntax-property': ['cyan', 'primary'],
  'syntax-tag': ['red', 'danger'],
} satisfies Partial<Record<Token, Seed[]>>;

/** Settles a colour that must be readable on every ground, and on tints of its fill. */
function settleText(draft: Draft, token: Token, fallback: string, fill?: string): string {
  const { background, surface } = draft.colors;
  const tints = fill ? [over(fill, background, TINT), over(fill, surface, TINT)] : [];
  return draft.settle(token, fallback, (color) =>
    draft.standOut(color, TEXT_CONTRAST, [...draft.grounds, ...tints]),
  );
}

function settleTextOnFill(draft: Draft, token: Token, fill: string): void {
  const ink = inkFor(fill);
  const fallback = ink === WHITE ? WHITE : vary(fill, { l: 0.2, c: Math.min(lch(fill).c, 0.04) });
  draft.settle(token, fallback, (color) =>
    contrast(color, fill) >= TEXT_CONTRAST
      ? color
      : draft.standOut(color, TEXT_CONTRAST, [fill], ink),
  );
}

/** Tints of a dark text colour are muddy, so a light theme fills with a bright shade of it. */
function brightShade(draft: Draft, status: Status, color: string): string {
  if (draft.mode === 'dark') return draft.standOut(color, GRAPHIC_CONTRAST, draft.grounds);
  const { l, c } = lch(color);
  const brightness = lch(defaultOf(`${status}-fill`, 'light')).l;
  return l >= brightness
    ? color
    : vary(color, { l: brightness, c: Math.max(c, Math.min(c * 1.2, VIVID)) });
}

/** Settles text, the primary and status colours, and the text on their fills. */
export function deriveText(draft: Draft): void {
  const { background, mode } = draft;
  const plain = vary(background, {
    l: mode === 'dark' ? 0.94 : 0.23,
    c: Math.min(lch(background).c, 0.02),
  });
  const foreground = settleText(draft, 'foreground', plain);
  const muted = settleText(draft, 'muted-foreground', over(foreground, background, 0.68));

  const brand = draft.given('primary', 'blue') ?? defaultOf('primary', mode);
  const primary = settleText(draft, 'primary', brand);
  settleTextOnFill(draft, 'primary-foreground', primary);
  settleText(draft, 'accent', draft.given('orange', 'magenta') ?? defaultOf('accent', mode));
  draft.settle('focus', primary, (color) => draft.standOut(color, GRAPHIC_CONTRAST, draft.grounds));

  for (const status of statuses) {
    const color = draft.given(status, statusHues[status]);
    const bright = color ? brightShade(draft, status, color) : defaultOf(`${status}-fill`, mode);
    const fill = draft.settle(`${status}-fill`, bright);
    settleText(draft, status, color ?? defaultOf(status, mode), fill);
    settleTextOnFill(draft, `${status}-foreground`, fill);
  }

  settleText(draft, 'syntax-comment', muted);
  settleText(draft, 'syntax-punctuation', muted);
  for (const [token, sources] of Object.entries(syntaxSources) as [Token, Seed[]][]) {
    settleText(draft, token, draft.given(...sources) ?? defaultOf(token, mode));
  }
}
