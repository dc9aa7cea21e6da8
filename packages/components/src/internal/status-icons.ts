import circleAlert from '../generated/glyphs/circle-alert.js';
import circleCheck from '../generated/glyphs/circle-check.js';
import info from '../generated/glyphs/info.js';
import triangleAlert from '../generated/glyphs/triangle-alert.js';
import { defineWords } from './words.js';

export type StatusTone = 'info' | 'success' | 'warning' | 'danger';

/** The glyph of each status, so that none is told by colour alone. */
export const statusGlyphs: Record<StatusTone, string> = {
  info,
  success: circleCheck,
  warning: triangleAlert,
  danger: circleAlert,
};

/** What screen readers say for each status. */
export const statusWord = defineWords<StatusTone>('status', {
  info: 'Information',
  success: 'Success',
  warning: 'Warning',
  danger: 'Error',
});

/** The status that a variant names. `error` is `danger`, and anything unknown is `info`. */
export function toStatusTone(variant: unknown): StatusTone {
  if (variant === 'error') return 'danger';
  return Object.hasOwn(statusGlyphs, String(variant)) ? (variant as StatusTone) : 'info';
}
