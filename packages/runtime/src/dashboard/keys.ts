import { own } from '@nemo-web/config';
import { normalizeKey, type Builtin } from '@nemo-web/config/internal/dashboard';

/** Each builtin's description and default keys, in the order of the help. */
export const DEFAULTS: Record<Builtin, [label: string, ...keys: string[]]> = {
  down: ['Move down', 'j'],
  up: ['Move up', 'k'],
  top: ['Go to the top', 'g'],
  bottom: ['Go to the end', 'G'],
  page_down: ['Page down', 'Ctrl+D'],
  page_up: ['Page up', 'Ctrl+U'],
  open: ['Open', 'Enter'],
  back: ['Back', 'Escape', 'h'],
  forward: ['Forward', 'l'],
  next_pane: ['Next pane', 'F6'],
  search: ['Search', '/'],
  command: ['Command', ':'],
  actions: ['Actions', 'A'],
  refresh: ['Refresh', 'r'],
  auto_refresh: ['Auto-refresh', 'Ctrl+R'],
  yaml_view: ['YAML', 'y'],
  select_all: ['Select all', 'a'],
  sort: ['Sort by the next column', 's'],
  reverse_sort: ['Reverse the order', 'S'],
  copy: ['Copy as JSON'],
  export: ['Export as CSV'],
  export_json: ['Export as JSON'],
  help: ['Help', '?'],
  quit: ['Quit', 'q'],
};

const BY_KEY = Object.fromEntries(
  Object.entries(DEFAULTS).flatMap(([name, [, ...keys]]) =>
    keys.map((key) => [key, name as Builtin]),
  ),
);

export const defaultFor = (key: string): Builtin | undefined => own(BY_KEY, key);

/** The key of an event, spelled as a dashboard's keys are. */
export function keyOf(event: KeyboardEvent): string | undefined {
  const { key = '', ctrlKey, altKey, metaKey, shiftKey } = event;
  // AltGr only chooses a character, though Windows reports it as Control and Alt.
  if (event.getModifierState('AltGraph')) return normalizeKey(key);
  const hasShift = shiftKey && (key.length > 1 || ctrlKey || altKey || metaKey);
  const modifiers = [ctrlKey && 'Ctrl', altKey && 'Alt', metaKey && 'Meta', hasShift && 'Shift'];
  return normalizeKey([...modifiers.filter(Boolean), key].join('+'));
}
