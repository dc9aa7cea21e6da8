import { expect, it } from 'vitest';
import { colorNames, colorRole } from './index.js';

it.each([
  ['theme.border', 'border'],
  ['chart-3', 'chart-3'],
  ['theme.danger_foreground', 'danger-foreground'],
  ['theme.primary_hover', 'primary'],
  ['theme.table_active', 'selection'],
  ['theme.table_active_border', 'primary'],
  ['theme.table_head_foreground', 'muted-foreground'],
  ['theme.tab_active_foreground', 'foreground'],
  ['theme.title_bar_border', 'border'],
  ['theme.green_light', 'success'],
  ['theme.border_subtle', 'border'],
  ['theme.nothing_foreground', undefined],
  ['constructor', undefined],
])('%s is the role %s', (name, role) => {
  expect(colorRole(name)).toBe(role);
});

it('has a role for every name that it lists', () => {
  expect(colorNames()).toEqual(expect.arrayContaining(['chart-1', 'text-muted', 'table']));
  expect(colorNames().filter((name) => !colorRole(name))).toEqual([]);
});
