import type { CompileResult, NodeSpec, Position } from '@nemo-web/config';
import { ROOT_ID } from '@nemo-web/config/internal';
import { finishedPart } from '@nemo-web/config/internal/partial';
import type { App } from '../app/app.js';
import type { Chunks } from '../app/settings.js';
import { Incoming } from './incoming.js';

/**
 * Each drawing compiles all the text so far. Resting this many times as long as the last one took
 * keeps the work to a fixed share of the stream's duration, however many chunks there are.
 */
const REST_PER_WORK = 3;
/** A drawing that waited for the network should not hold up the next for long. */
const LONGEST_REST = 1000;

const EMPTY_ROOT: NodeSpec = { type: 'stack', id: ROOT_ID, props: {} };

/** A fault may be only a name that has yet to be declared, and half a form must not be sent. */
function settleNode(node: NodeSpec, open: Position[]): NodeSpec {
  if (node.error) return { type: 'skeleton', id: node.id, props: {}, slot: node.slot };
  const isOpen = ({ line, column }: Position): boolean =>
    line === node.at?.line && column === node.at?.column;
  const isHalfForm = node.type === 'form' && open.some(isOpen);
  return {
    ...node,
    props: isHalfForm ? { ...node.props, disabled: true } : node.props,
    children: node.children?.map((child) => settleNode(child, open)),
  };
}

/** What is shown of an unfinished config: no problems, and no scripts, which expect it whole. */
function provisional({ spec }: CompileResult, open: Position[]): CompileResult {
  if (!spec) return { diagnostics: [] };
  const scripts = { paths: [], inline: [], features: [] };
  const root = settleNode(spec.root ?? EMPTY_ROOT, open);
  return { spec: { ...spec, scripts, plugins: [], root }, diagnostics: [] };
}

async function drawParts(app: App, incoming: Incoming, signal: AbortSignal): Promise<void> {
  let drawn = '';
  let size = 0;
  await incoming.growth(size);
  while (!incoming.isDone && !signal.aborted) {
    const started = performance.now();
    size = incoming.size;
    const { text, open } = finishedPart(await incoming.text(), app.host.format);
    const state = `${open.length} ${text}`;
    if (text && state !== drawn)
      await app.draw(signal, text, (result) => provisional(result, open));
    drawn = state;

    const rest = Math.min((performance.now() - started) * REST_PER_WORK, LONGEST_REST);
    await Promise.race([
      new Promise((resolve) => setTimeout(resolve, rest)),
      incoming.growth(Infinity),
    ]);
    await incoming.growth(size);
  }
}

/** Draws `chunks` as they arrive, from where they have got to. Any earlier stream is cancelled. */
export async function play(
  app: App,
  chunks: Chunks | undefined,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return;
  if (app.incoming?.chunks !== chunks) {
    app.incoming?.cancel();
    app.incoming = chunks && new Incoming(chunks);
  }
  const { incoming, network, frame } = app;
  if (!incoming) return;

  // Includes and themes are read once, not for each drawing.
  const files = (network.files = new Map());
  frame.ariaBusy = 'true';
  try {
    await drawParts(app, incoming, signal);
    if (!signal.aborted) await app.draw(signal, await incoming.text());
  } finally {
    if (network.files === files) [network.files, frame.ariaBusy] = [undefined, null];
  }
  if (signal.aborted || incoming.failure === undefined) return;
  const message = `The config broke off before its end: ${incoming.failure}`;
  app.problems.report({ severity: 'error', code: 'stream-failed', message });
  await app.problems.draw();
}
