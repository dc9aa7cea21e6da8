import type { NemoSettings } from '@nemo-web/components/settings';
import type { Setting, Settings } from '@nemo-web/settings';
import { isMissing } from '@nemo-web/settings/internal';
import { loadElement } from '../loader.js';

/** Some of a model's settings, to be filled in. */
export interface Questions {
  model: Settings;
  settings: Setting[];
}

function formFor({ model, settings }: Questions): NemoSettings {
  const form = document.createElement('nemo-settings');
  form.model = model;
  form.only = settings.map(({ name }) => name);
  return form;
}

export const lacksValue = (model: Settings, setting: Setting): boolean =>
  isMissing(setting, model.resolve(setting).value);

/** Asks in a dialog. Resolves to true once nothing required is missing, and to false if it is closed. */
export async function ask(
  root: ShadowRoot,
  title: string,
  groups: Questions[],
  signal: AbortSignal,
): Promise<boolean> {
  await loadElement('nemo-settings');
  if (signal.aborted) return false;
  const forms = groups.filter(({ settings }) => settings.length > 0).map(formFor);
  const modal = Object.assign(document.createElement('nemo-modal'), { title, open: true });
  const start = Object.assign(document.createElement('nemo-button'), {
    label: 'Start',
    variant: 'primary',
    slot: 'footer',
  });
  forms[0]!.autofocus = true;
  modal.append(...forms, start);
  root.append(modal);

  const isAnswered = await new Promise<boolean>((resolve) => {
    const finish = async (): Promise<void> => {
      for (const form of forms) if (!(await form.reportValidity())) return;
      resolve(true);
    };
    start.addEventListener('click', finish);
    modal.addEventListener('keydown', (event) => {
      const isInField = event.composedPath()[0] instanceof HTMLInputElement;
      if (event.key === 'Enter' && isInField && !event.isComposing) void finish();
    });
    modal.addEventListener('nemo-close', () => resolve(false));
    signal.addEventListener('abort', () => resolve(false));
  });
  modal.open = false;
  await modal.updateComplete;
  modal.remove();
  return isAnswered;
}
