import { isBlank } from '../internal/values.js';

/** What a form needs of one of our controls, or of a native one. */
export interface Control extends HTMLElement {
  name: string;
  type?: string;
  value?: unknown;
  checked?: boolean;
  error?: string;
  checkValidity(): boolean;
  setCustomValidity(message: string): void;
  formResetCallback?(): void;
}

export type FormValues = Record<string, unknown>;

/** The enabled controls in a form that have a name, at any depth. */
export function controlsOf(form: Element): Control[] {
  const isControl = (element: Element): element is Control =>
    'checkValidity' in element && !element.matches('button, fieldset, output, :disabled');
  return [...form.querySelectorAll('*')]
    .filter(isControl)
    .filter((control) => control.name && control.closest(form.localName) === form);
}

function valueOf(control: Control): unknown {
  const { type, value, checked } = control;
  if (type === 'radio') return checked ? value : undefined;
  const canBeChecked =
    control instanceof HTMLInputElement ? type === 'checkbox' : 'checked' in control;
  if (canBeChecked) return Boolean(checked);
  if (type === 'number' || type === 'range') return isBlank(value) ? undefined : Number(value);
  return value ?? undefined;
}

/** Values by name. Checkboxes that share a name give the list of those that are on. */
export function valuesOf(controls: Control[]): FormValues {
  const values = new Map<string, unknown>();
  for (const control of controls) {
    const value = valueOf(control);
    const group =
      typeof value === 'boolean' ? controls.filter(({ name }) => name === control.name) : [];
    const ticked = group.filter(({ checked }) => checked).map((box) => box.value);
    if (value !== undefined) values.set(control.name, group.length > 1 ? ticked : value);
  }
  return Object.fromEntries(values);
}

export function resetControl(control: Control): void {
  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = option.defaultSelected;
  } else if (control instanceof HTMLInputElement && /^(checkbox|radio)$/.test(control.type)) {
    control.checked = control.defaultChecked;
  } else if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
    control.value = control.defaultValue;
  } else {
    control.formResetCallback?.();
  }
}
