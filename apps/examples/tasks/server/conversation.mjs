/** The messages that a model is reminded of. */
const REMEMBERED = 20;

function parse(data) {
  try {
    return JSON.parse(data);
  } catch {
    return undefined;
  }
}

/** Answers the messages of one socket, in turn. */
export function converse(socket, respond) {
  const history = [];
  const send = (frame) => socket.send(JSON.stringify(frame));
  let replying = new AbortController();
  let turn = Promise.resolve();

  async function answer(content) {
    const { signal } = (replying = new AbortController());
    let text = '';
    history.push({ role: 'user', content });
    try {
      for await (const frame of respond(history.slice(-REMEMBERED), signal)) {
        if (frame.type === 'content') text += frame.content;
        send(frame);
      }
      send({ type: 'finish' });
    } catch (error) {
      send(signal.aborted ? { type: 'finish' } : { type: 'error', message: error.message });
    }
    if (text) history.push({ role: 'assistant', content: text });
  }

  socket.on('message', (data) => {
    const frame = parse(data);
    if (frame?.type === 'stop') replying.abort();
    else if (frame?.type === 'message') turn = turn.then(() => answer(String(frame.content)));
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => replying.abort());
}
