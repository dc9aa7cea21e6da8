import type { PropertyType } from '../catalogue/catalogue.js';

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

/** What a config may write on a component, and the compiler turns into something else. */
export const SHORTHANDS = {
  table: { source: 'text', refresh: 'duration' },
  form: { action: 'text', method, encoding: ['json', 'form', 'multipart'] },
  button: { action: 'text', method, style: ['default', 'primary', 'danger'] },
} satisfies Record<string, Record<string, PropertyType>>;
