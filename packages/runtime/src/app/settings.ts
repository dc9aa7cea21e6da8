import type { Format } from '@nemo-web/config';

export type ModeSetting = 'light' | 'dark' | 'system';

/** The text of a config, piece by piece. */
export type Chunks = ReadableStream<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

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
  /** `exact` shows a theme's colours as they are written, even those that are hard to read. */
  contrast?: 'repair' | 'exact';
  /** Values for `${var.*}`. As an attribute, JSON. */
  vars?: Record<string, unknown> | string;
  /** Values for `${env.*}`. As an attribute, JSON. */
  env?: Record<string, string> | string;
  /** The gateway's URL, where the spec does not carry one. */
  gateway?: string;
  /** Keeps warnings off the page. They are still in `diagnostics`. */
  quiet?: boolean;
  /** Treats the config as untrusted: it reaches only what `allow` lists, and stays in its box. */
  sandbox?: boolean;
  /** The URL prefixes that a sandboxed config may use, separated by spaces. */
  allow?: string;
  /** Draws the markup of `html` components as it is. It has no effect in the sandbox. */
  unsafeHtml?: boolean;
  /** Makes every request of the app, so that the page can add headers and credentials. */
  fetch?: typeof fetch;
}

export const TEXT_SETTINGS = [
  'src',
  'config',
  'format',
  'theme',
  'mode',
  'contrast',
  'vars',
  'env',
  'gateway',
  'allow',
] as const;
export const FLAG_SETTINGS = ['quiet', 'sandbox', 'unsafeHtml'] as const;
/** The settings that only restyle the running app. */
export const LOOK_SETTINGS: readonly string[] = ['theme', 'mode', 'contrast', 'quiet', 'fetch'];
