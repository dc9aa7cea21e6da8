const TYPING_PAUSE = 250;

/** Runs `action` once the calls have paused. */
export function afterTyping(action: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE);
  };
}
