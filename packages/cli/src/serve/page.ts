import type { AppSpec } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';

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

interface PageParts {
  /** More lines for the head. */
  head?: string[];
  /** More attributes for `<nemo-app>`. */
  attributes: Record<string, string | undefined>;
}

function page(spec: AppSpec | undefined, { head = [], attributes }: PageParts): string {
  const size = Number(spec?.window.width) < SMALL_WINDOW && {
    'data-width': String(Number(spec!.window.width)),
    'data-height': String(Number(spec!.window.height ?? 800)),
  };
  const written = Object.entries({ ...attributes, ...size }).map(([name, value]) =>
    value ? ` ${name}="${escape(value)}"` : '',
  );
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escape(titleOf(spec))}</title>${head.map((line) => `\n    ${line}`).join('')}
    <link rel="icon" href=".${OWN_PATH}/icon.svg" />
    <link rel="stylesheet" href=".${OWN_PATH}/page.css" />
    <script type="module" src=".${OWN_PATH}/runtime/nemo.js"></script>
    <script type="module" src=".${OWN_PATH}/page.js"></script>
  </head>
  <body>
    <nemo-app role="main" src=".${SPEC_PATH}"${written.join('')}></nemo-app>
  </body>
</html>
`;
}

export function pageHtml(
  spec: AppSpec | undefined,
  version: string,
  theme: string | undefined,
): string {
  return page(spec, { attributes: { 'data-version': version, theme } });
}

/** The page of a static build. It brings its own policy, since a plain host sends none. */
export function staticPageHtml(
  spec: AppSpec,
  { theme, gateway, preloaded }: { theme?: string; gateway?: string; preloaded: string[] },
): string {
  const scripts = spec.scripts.paths
    .map(({ path }) => path)
    .filter((path) => /^[^:]+\.rhai$/i.test(path));
  const head = [
    `<meta http-equiv="content-security-policy" content="${contentSecurityPolicy(spec)}" />`,
    ...[SPEC_PATH.slice(1), ...scripts].map(
      (path) => `<link rel="preload" href="./${escape(path)}" as="fetch" crossorigin />`,
    ),
    ...preloaded.map((name) => `<link rel="modulepreload" href=".${OWN_PATH}/runtime/${name}" />`),
  ];
  return page(spec, { head, attributes: { theme, gateway } });
}
