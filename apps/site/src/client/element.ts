// The script of an element's page.
import type { NemoChat } from '@nemo-web/components/chat';
import '@nemo-web/components/tabs';
import '@nemo-web/runtime';

const LANGUAGE_KEY = 'nemo-site:language:1';
const switches = [...document.querySelectorAll('nemo-tabs')];

function showLanguage(label: string | null): void {
  for (const tabs of switches) tabs.activeTab = label ?? 0;
}

/** Where storage is blocked, the choice lasts for this page. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    return;
  }
}

/** A reader works in one language, so the choice holds for every example on every page. */
function chooseLanguage(event: Event): void {
  const { value } = (event as CustomEvent<{ value: string }>).detail;
  showLanguage(value);
  withStorage((storage) => storage.setItem(LANGUAGE_KEY, value));
}

/** A chat with no socket waits for its page to answer. */
function answerChat({ target }: Event): void {
  const chat = target as NemoChat;
  setTimeout(() => {
    chat.receive({
      type: 'content',
      content: 'No model is behind this example. The page answered `nemo-send`.',
    });
    chat.receive({ type: 'finish' });
  });
}

for (const app of document.querySelectorAll('nemo-app')) {
  app.shadowRoot!.addEventListener('nemo-send', answerChat, { capture: true });
}
for (const tabs of switches) tabs.addEventListener('change', chooseLanguage);
withStorage((storage) => showLanguage(storage.getItem(LANGUAGE_KEY)));
