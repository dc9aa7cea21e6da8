// The page around an app: its window size, and reloading when a file is saved.
const RETRY_DELAY = 1000;

const app = document.querySelector('nemo-app');
if (app.dataset.width) {
  app.style.setProperty('--window-width', `${app.dataset.width}px`);
  app.style.setProperty('--window-height', `${app.dataset.height}px`);
}

let shownVersion;

/** The server sends the version of the app on connecting, and again after each change. */
function listen() {
  const socket = new WebSocket(new URL('reload', import.meta.url).href.replace(/^http/, 'ws'));
  socket.addEventListener('message', ({ data }) => {
    const { version, title } = JSON.parse(data);
    if (version !== (shownVersion ?? app.dataset.version)) app.reload();
    shownVersion = version;
    document.title = title;
  });
  socket.addEventListener('close', () => setTimeout(listen, RETRY_DELAY));
}

// A static build has no version, and no server to ask.
if (app.dataset.version) {
  await customElements.whenDefined('nemo-app');
  listen();
}
