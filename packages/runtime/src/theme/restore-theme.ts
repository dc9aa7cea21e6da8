// A classic script for a page's head. Modules run after the page may have been painted, so this
// puts back what `<nemo-theme-picker>` stored before that. It can import nothing.
(() => {
  const PREFIX = 'nemo-theme:#';

  function restore(id: string): boolean {
    const target =
      id === document.documentElement.id ? document.documentElement : document.getElementById(id);
    if (!target) return false;
    try {
      const { version, mode, tokens = {} } = JSON.parse(localStorage.getItem(PREFIX + id)!);
      if (version !== 1) return true;
      for (const [name, value] of Object.entries<string>(tokens)) {
        if (name.startsWith('--nemo-')) target.style.setProperty(name, value);
      }
      if (mode) target.style.colorScheme = mode === 'system' ? 'light dark' : mode;
    } catch {
      // A damaged pick is no pick.
    }
    return true;
  }

  function storedIds(): string[] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      return keys.map((key) => key.slice(PREFIX.length));
    } catch {
      // Blocked storage holds none.
      return [];
    }
  }

  // The element that a picker is `for` has yet to be parsed.
  let waiting = storedIds();
  const look = (): void => void (waiting = waiting.filter((id) => !restore(id)));
  const parsing = new MutationObserver(look);
  parsing.observe(document, { childList: true, subtree: true });
  document.addEventListener('DOMContentLoaded', () => parsing.disconnect());
  look();
})();
