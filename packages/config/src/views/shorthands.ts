import type { PropertyType } from '../catalogue/catalogue.js';
import { own } from '../values.js';

/** The control that each type of `field` stands for. */
export const FIELD_TYPES: Readonly<Record<string, string>> = {
  text: 'input',
  email: 'input',
  password: 'input',
  number: 'input',
  tel: 'input',
  url: 'input',
  textarea: 'textarea',
  select: 'select',
  checkbox: 'checkbox',
  date: 'date_input',
  time: 'date_input',
  'searchable-select': 'searchable_select',
};

const method = ['POST', 'PUT', 'PATCH', 'DELETE', 'GET'];

const fetched = { source: 'text', refresh: 'duration' } as const;

/** What a config may write on a component, and the compiler turns into something else. */
export const SHORTHANDS = {
  table: fetched,
  chart: fetched,
  detail: fetched,
  data_view: fetched,
  logs: fetched,
  form: { action: 'text', method, encoding: ['json', 'form', 'multipart'] },
  button: { action: 'text', method, style: ['default', 'primary', 'danger'] },
} satisfies Record<string, Record<string, PropertyType>>;

/** The shorthands of a component. `line_chart` and its kin have those of `chart`. */
export function shorthandsOf(name: string): Record<string, PropertyType> | undefined {
  return own<Record<string, PropertyType>>(SHORTHANDS, name.replace(/^\w+_chart$/, 'chart'));
}
