import type { Format } from '@nemo-web/config';

export type ModeSetting = 'light' | 'dark' | 'system';

/** What a page can set on `<nemo-app>`, each as a property and most as an attribute. */
export interface AppSettings {
  /** The config's URL. */
  src?: string;
  /** The config's text. It wins over `src`, which wins over a child `<script type="text/nemo">`. */
  config?: string;
  /** The dialect. It is told from the content when unset. */
  format?: Format;
  /** A theme's name or URL. It wins over the config's theme. */
  theme?: string;
  /** Light, dark, or whichever the system prefers. It wins over the config's mode. */
  mode?: ModeSetting;
  /** Values for `${var.*}`. As an attribute, JSON. */
  vars?: Record<string, unknown> | string;
  /** Values for `${env.*}`. As an attribute, JSON. */
  env?: Record<string, string> | string;
  /** The gateway's URL, where the spec does not carry one. */
  gateway?: string;
  /** Keeps warnings off the page. They are still in `diagnostics`. */
  quiet?: boolean;
  /** Makes every request of the app, so that the page can add headers and credentials. */
  fetch?: typeof fetch;
}

export const TEXT_SETTINGS = [
  'src',
  'config',
  'format',
  'theme',
  'mode',
  'vars',
  'env',
  'gateway',
] as const;
export const FLAG_SETTINGS = ['quiet'] as const;
/** The settings that only restyle the running app. */
export const LOOK_SETTINGS: readonly string[] = ['theme', 'mode', 'quiet', 'fetch'];
