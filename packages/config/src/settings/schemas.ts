import { SETTING_TYPES } from '@nemo-web/settings/internal';
import type { Schema } from '../catalogue/catalogue.js';

const setting = {
  properties: {
    name: 'text',
    type: SETTING_TYPES,
    title: 'text',
    description: 'text',
    category: 'text',
    default: 'any',
    required: 'boolean',
    min: 'number',
    max: 'number',
    unit: 'text',
    placeholder: 'text',
    label: 'text',
    options: 'list',
    scope: ['user', 'project'],
  },
  required: ['name'],
} as const;

/** The attributes of the elements that declare settings and commands. */
export const SETTINGS_SCHEMAS = {
  settings: { properties: { file: 'text' } },
  category: { properties: { name: 'text' }, required: ['name'] },
  setting,
  option: { properties: { value: 'text', label: 'text' } },
  command: {
    properties: {
      name: 'text',
      title: 'text',
      subtitle: 'text',
      description: 'text',
      icon: 'text',
      keywords: 'list',
      src: 'text',
      enabled_by: 'text',
    },
    required: ['name'],
  },
  argument: setting,
} satisfies Record<string, Schema>;
