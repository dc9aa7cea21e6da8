import type { AppOptions } from '../serve/served-app.js';

export interface BuildOptions extends AppOptions {
  out: string;
  /** The URL of a gateway that runs the same config. */
  gateway?: string;
  /** Connections and variables whose credentials are meant to be public. */
  expose?: string[];
  /** More files and folders of the app's own. */
  copy?: string[];
}
