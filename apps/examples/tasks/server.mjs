// A task manager: after `npm run build`, run `node apps/examples/tasks/server.mjs`.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { dirname, extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { WebSocketServer } from 'ws';
import { converse } from './server/conversation.mjs';
import { modelResponder } from './server/model.mjs';
import { scriptedResponder } from './server/scripted.mjs';
import { createTasks } from './server/tasks.mjs';

const PUBLIC = fileURLToPath(new URL('public', import.meta.url));
const RUNTIME = dirname(fileURLToPath(import.meta.resolve('@nemo-web/runtime/browser/nemo.js')));
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const CSP = "default-src 'self'; require-trusted-types-for 'script'";
const LARGEST_MESSAGE = 64 * 1024;

const {
  PORT = 4290,
  OPENAI_BASE_URL: baseUrl,
  OPENAI_MODEL: model,
  OPENAI_API_KEY: key,
} = process.env;
const tasks = createTasks();
const respond = baseUrl
  ? await modelResponder(tasks, { baseUrl, model, key })
  : scriptedResponder(tasks);

/** There is no login, so no other site's page may use this server. */
function isOwn({ headers: { host = '', origin } }) {
  return /^(127\.0\.0\.1|localhost):\d+$/.test(host) && (!origin || origin === `http://${host}`);
}

async function readBody(request) {
  const body = await text(request);
  return body ? JSON.parse(body) : undefined;
}

async function sendFile(path, response) {
  const name = path === '/' ? '/index.html' : path;
  const file = name.startsWith('/nemo/') ? join(RUNTIME, name.slice(5)) : join(PUBLIC, name);
  const content = await readFile(file).catch(() => undefined);
  const type = `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`;
  response.writeHead(content ? 200 : 404, { 'content-type': type, 'content-security-policy': CSP });
  response.end(content);
}

async function answer(request, response) {
  if (!isOwn(request)) return response.writeHead(403).end();
  if (request.headers['content-length'] > LARGEST_MESSAGE) return response.writeHead(413).end();
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  const route = tasks.routes.get(`${request.method} ${pathname}`);
  if (!route) return sendFile(pathname, response);
  const [status, body] = route({ query, body: await readBody(request) });
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

const server = createServer((request, response) => {
  answer(request, response).catch(() => response.writeHead(400).end('The request is not valid.'));
});
const sockets = new WebSocketServer({
  server,
  path: '/api/chat',
  maxPayload: LARGEST_MESSAGE,
  verifyClient: ({ req }) => isOwn(req),
});
sockets.on('connection', (socket) => converse(socket, respond));
server.listen(Number(PORT), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
  console.error(
    baseUrl ? `The assistant uses ${model ?? 'a model'}.` : 'The assistant is scripted.',
  );
});
