/* Where the command's own files are. The root package, which bundles it, keeps the same layout. */
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE_FILE = fileURLToPath(new URL('../package.json', import.meta.url));
export const ASSETS_FOLDER = fileURLToPath(new URL('../assets', import.meta.url));
export const TEMPLATES_FOLDER = fileURLToPath(new URL('../templates', import.meta.url));
export const RUNTIME_FOLDER = dirname(
  fileURLToPath(import.meta.resolve('@nemo-web/runtime/browser/nemo.js')),
);
export const MANIFEST_FILE = fileURLToPath(
  import.meta.resolve('@nemo-web/components/custom-elements.json'),
);
