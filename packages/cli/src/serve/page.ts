import { toText, type AppSpec } from '@nemo-web/config';

/** Our own files live under this path, and the app's at the root. */
export const OWN_PATH = '/_nemo';
/** Beside the app's files, since the URLs in a spec are relative to it. */
export const SPEC_PATH = '/_nemo.json';

/** A window narrower than this was meant as a small one, and is not stretched over the screen. */
const SMALL_WINDOW = 720;

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Scripts and styles come from this server alone. A config may name images and sockets anywhere. */
export function contentSecurityPolicy(spec: AppSpec | undefined): string {
  const mayRunWasm = spec !== undefined && spec.plugins.length > 0;
  return [
    "default-src 'self'",
    ...(mayRunWasm ? ["script-src 'self' 'wasm-unsafe-eval'"] : []),
    'img-src * data: blob:',
    'connect-src * ws: wss:',
    "require-trusted-types-for 'script'",
  ].join('; ');
}

export function titleOf(spec: AppSpec | undefined): string {
  return toText(spec?.window.title ?? spec?.app.title ?? 'Nemo Application');
}

export function pageHtml(
  spec: AppSpec | undefined,
  version: string,
  theme: string | undefined,
): string {
  const isSmall = Number(spec?.window.width) < SMALL_WINDOW;
  const size = isSmall
    ? ` data-width="${Number(spec!.window.width)}" data-height="${Number(spec!.window.height ?? 800)}"`
    : '';
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escape(titleOf(spec))}</title>
    <link rel="icon" href=".${OWN_PATH}/icon.svg" />
    <link rel="stylesheet" href=".${OWN_PATH}/page.css" />
    <script type="module" src=".${OWN_PATH}/runtime/nemo.js"></script>
    <script type="module" src=".${OWN_PATH}/page.js"></script>
  </head>
  <body>
    <nemo-app role="main" src=".${SPEC_PATH}" data-version="${version}"${theme ? ` theme="${escape(theme)}"` : ''}${size}></nemo-app>
  </body>
</html>
`;
}
