/** What every contestant's page is timed with. */

const GIVE_UP_MS = 20_000;

/** Resolves just after the next frame has been painted. */
function painted(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve();
      port2.postMessage(null);
    });
  });
}

/** Lets earlier work and its garbage go, so that neither is charged to the next. */
export async function rest(): Promise<void> {
  (globalThis as { gc?: () => void }).gc?.();
  await new Promise((resolve) => setTimeout(resolve, 60 + Math.random() * 17));
}

/** The time from the call to the first painted frame that shows the expected result. */
export async function timeToPaint(call: () => unknown, isShown: () => boolean): Promise<number> {
  await rest();
  const start = performance.now();
  call();
  for (;;) {
    await painted();
    const time = performance.now() - start;
    if (isShown()) return time;
    if (time > GIVE_UP_MS) throw new Error(`Never shown: ${isShown}`);
  }
}

/** Calls `work` in every frame with the time so far, and returns the times between the frames. */
export async function frameTimes(
  duration: number,
  work: (elapsed: number) => void,
): Promise<number[]> {
  await rest();
  const start = await new Promise(requestAnimationFrame);
  const frames: number[] = [];
  for (let last = start; last - start < duration;) {
    work(last - start);
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

/** Empties the page, and gives a box of the size that all contestants get. */
export function stage(): HTMLElement {
  const box = document.createElement('div');
  box.style.cssText = 'width: 1000px; height: 600px';
  document.body.replaceChildren(box);
  return box;
}

export function addStyles(text: string): void {
  document.head.append(Object.assign(document.createElement('style'), { textContent: text }));
}

/** Offers trials to the runner. */
export function offer(trials: Record<string, (size: number) => Promise<unknown>>): void {
  const page = globalThis as { trials?: object };
  page.trials = { ...page.trials, ...trials };
}

/** Frames with next to no work in them. When these are late, the machine is too busy to judge on. */
export function controlFrames(): Promise<number[]> {
  const label = document.body.appendChild(document.createElement('p'));
  return frameTimes(4000, (elapsed) => (label.textContent = String(elapsed))).finally(() =>
    label.remove(),
  );
}

/** The same numbers from 0 to 1 on every run. */
export function seeded(seed = 1): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}
