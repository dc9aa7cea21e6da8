import { BLACK, contrast, lch, lighten, moveUntil, over, vary, WHITE } from '../color.js';
import { defaultOf } from '../model.js';
import { GRAPHIC_CONTRAST, type Draft } from './draft.js';

/** A ground keeps this much contrast with the ink, so that text on it can still have a colour. */
const GROUND_CONTRAST = 7;

/** Steps up from a near-black background would not show, so they start here. */
const DARKEST_STEP = 0.16;

/** Below this contrast two grounds look like one. */
export const LEAST_STEP = 1.04;

/** Settles what things are drawn on, and the lines between them. */
export function deriveGrounds(draft: Draft): void {
  const { background, ink } = draft;
  const dark = draft.mode === 'dark';
  const { l, c } = lch(background);
  const needed = Math.min(GROUND_CONTRAST, contrast(ink, background));
  const leaveRoomForText = (color: string): string =>
    moveUntil(color, dark ? BLACK : WHITE, (ground) => contrast(ink, ground) >= needed);

  const card = dark
    ? vary(background, { l: Math.max(l, DARKEST_STEP) + 0.035 })
    : vary(background, { l: l + 0.025, c: c * 0.6 });
  const surface = draft.settle('surface', card, leaveRoomForText);
  const sidebar = draft.settle('sidebar', background, leaveRoomForText);

  const outermost = contrast(ink, surface) < contrast(ink, background) ? surface : background;
  const step = (amount: number): string => lighten(outermost, dark ? amount : -amount);
  const lift = dark ? 0.045 : 0.028;
  // The sidenav's current item is raised too, and must show on the sidebar.
  const isLost = contrast(step(lift), sidebar) < LEAST_STEP;
  const raised = isLost ? lighten(sidebar, dark ? lift : -lift) : step(lift);
  draft.settle('raised', raised, leaveRoomForText);
  const border = draft.settle('border', step(dark ? 0.09 : 0.075));
  draft.settle('border-strong', border, (color) =>
    draft.standOut(color, GRAPHIC_CONTRAST, [background, surface]),
  );

  const primary = draft.given('primary', 'blue') ?? defaultOf('primary', draft.mode);
  draft.settle('selection', over(primary, surface, 0.12), leaveRoomForText);
}
