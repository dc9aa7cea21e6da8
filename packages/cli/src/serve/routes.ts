import type { IncomingMessage, ServerResponse } from 'node:http';
import mime from 'mime';
import { ASSETS_FOLDER, RUNTIME_FOLDER } from '../locations.js';
import { contentSecurityPolicy, OWN_PATH, pageHtml, SPEC_PATH } from './page.js';
import type { ServedApp } from './served-app.js';
import { resolveInside, sendFile, sendText } from './static-files.js';

/** Answers a GET for the decoded `path`, or returns false to leave it to the next route. */
export type Route = (
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<boolean> | boolean;

function folderRoute(
  prefix: string,
  folder: string,
  isPrivate?: (realPath: string) => boolean,
): Route {
  return async (path, request, response) => {
    if (!path.startsWith(prefix)) return false;
    const file = await resolveInside(folder, path.slice(prefix.length));
    return file !== undefined && !isPrivate?.(file) && sendFile(request, response, file);
  };
}

/** Transpiled plugins, and the scripts and plugins that are outside the app's folder. */
function extensionsRoute(app: ServedApp): Route {
  return (path, request, response) => {
    const { files, folders = [] } = app.extensions ?? {};
    const generated = files?.get(path.slice(1));
    if (generated) {
      const headers = {
        'content-type': mime.getType(path) ?? 'text/plain',
        'cache-control': 'no-cache',
      };
      response.writeHead(200, headers).end(generated);
      return true;
    }
    const [url, folder] = [...folders].find(([start]) => path.startsWith(`/${start}`)) ?? [];
    if (!folder) return false;
    const route = folderRoute(`/${url}`, folder.path, (file) => !folder.include.test(file));
    return route(path, request, response);
  };
}

/** Themes from the user's folder or the command line. */
function themesRoute(app: ServedApp): Route {
  return (path, _request, response) => {
    const theme = app.themes?.files.get(path.slice(1));
    if (theme) sendText(response, 200, theme, 'application/json');
    return theme !== undefined;
  };
}

/** What the server answers, in order. */
export function createRoutes(app: ServedApp): Route[] {
  const page: Route = (path, _request, response) => {
    if (path !== '/' && path !== SPEC_PATH) return false;
    response.setHeader('content-security-policy', contentSecurityPolicy(app.spec));
    if (path === '/')
      sendText(response, 200, pageHtml(app.spec, app.version, app.themes?.override), 'text/html');
    else sendText(response, 200, app.document, 'application/json');
    return true;
  };
  return [
    page,
    extensionsRoute(app),
    themesRoute(app),
    folderRoute(`${OWN_PATH}/runtime/`, RUNTIME_FOLDER),
    folderRoute(`${OWN_PATH}/`, ASSETS_FOLDER),
    folderRoute('/', app.folder, (file) => app.isPrivate(file)),
  ];
}
