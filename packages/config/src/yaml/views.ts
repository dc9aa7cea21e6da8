import { COLORS } from '../dashboard/colors.js';
import type {
  DetailView,
  FieldSpec,
  PaneSpec,
  StyleRule,
  TableView,
  TextView,
  ViewSpec,
} from '../dashboard/spec.js';
import { suggest } from '../diagnostics/suggest.js';
import { COLOR_NAMES } from '../generated/colors.js';
import { isTemplate } from '../tera/template.js';
import { isObject } from '../values.js';
import type { Entry } from './entry.js';
import { readPathOf, type Templates } from './templates.js';

export const TYPES = ['table', 'detail', 'text', 'yaml', 'logs', 'split'] as const;
export const FORMATS =
  'text number compact percent ratio bytes duration date time datetime relative status bar link'.split(
    ' ',
  );
const OWN_KEYS = {
  table: 'columns sort group_by selectable multi_select row_style',
  detail: 'sections fields',
  text: 'syntax line_numbers wrap',
  yaml: 'syntax line_numbers wrap',
  logs: 'follow wrap syntax filters show_timestamps show_line_numbers',
  split: 'panes direction sizes',
};

export function readColor(entry: Entry, templates: Templates): string | undefined {
  const text = templates.read(entry, true);
  if (text === undefined || isTemplate(text)) return text;
  const name = text.toLowerCase();
  const known = [...Object.keys(COLORS), ...COLOR_NAMES];
  if (known.includes(name) || /^#([\da-f]{3}){1,2}$/.test(name)) return name;
  return entry.warn('invalid-value', `There is no colour \`${text}\`.`, suggest(name, known));
}

/** `- default:` with no value counts, as the specification writes it. */
export const isDefault = (entry: Entry): boolean =>
  entry.has('default') && entry.get('default').value !== false;

export class ViewReader {
  constructor(private readonly templates: Templates) {}

  /** `follow` is the stream's, which a logs view may override. */
  view(entry: Entry, follow?: boolean): ViewSpec {
    if (!entry.exists) return { panes: [{ type: 'yaml' }] };
    const part = this.#part(entry, follow);
    return 'panes' in part ? part : { panes: [part] };
  }

  #part(entry: Entry, follow?: boolean): PaneSpec | ViewSpec {
    const type = this.#typeOf(entry);
    if (type !== 'split') return this.#pane(entry, type, follow);

    const panes = entry
      .need('panes')
      .items()
      .map((pane) => this.#part(pane, follow));
    const sizes = entry
      .get('sizes')
      .items()
      .map((size) => size.count() ?? 1);
    return {
      panes: panes.length > 0 ? panes : [{ type: 'yaml' }],
      direction: entry.get('direction').choice(['horizontal', 'vertical'] as const),
      sizes: sizes.length > 0 ? sizes : undefined,
    };
  }

  #typeOf(entry: Entry): (typeof TYPES)[number] {
    const type = (
      entry.has('layout') && !entry.has('type')
        ? entry.get('layout')
        : entry.need('type', suggest('', TYPES))
    ).choice(TYPES);
    if (type) entry.allow(`type layout ${OWN_KEYS[type]}`);
    return type ?? 'yaml';
  }

  #pane(entry: Entry, type: PaneSpec['type'], follow?: boolean): PaneSpec {
    if (type === 'table') return this.#table(entry);
    return type === 'detail' ? this.#detail(entry) : this.#text(entry, type, follow);
  }

  #table(entry: Entry): TableView {
    const sort = entry.get('sort').allow('column order');
    const path = sort.exists ? readPathOf(sort.need('column')) : undefined;
    const selection = entry.get('multi_select').flag() ? 'multiple' : 'single';
    return {
      type: 'table',
      columns: entry
        .need('columns')
        .items()
        .flatMap((column) => this.#field(column)),
      sort: path
        ? { path, order: sort.get('order').choice(['asc', 'desc'] as const) ?? 'asc' }
        : undefined,
      group_by: readPathOf(entry.get('group_by')),
      selection: entry.get('selectable').flag() === false ? 'none' : selection,
      row_style: this.#rules(entry.get('row_style')),
    };
  }

  #field(entry: Entry, label?: string): FieldSpec[] {
    entry.allow('path display width align transform style format');
    const path = readPathOf(entry.need('path'));
    const field = {
      label: entry.get('display').text() ?? label ?? path?.replace(/^.*\./, '') ?? '',
      transform: this.templates.read(entry.get('transform'), true),
      style: entry.has('style') ? this.#rules(entry.get('style')) : undefined,
      width: entry.get('width').count(),
      align: entry.get('align').choice(['left', 'center', 'right']),
      format: entry.get('format').choice(FORMATS),
    };
    return path ? [{ path, ...field }] : [];
  }

  #rules(entry: Entry): StyleRule[] {
    return entry.items().flatMap((rule) => {
      rule.allow('condition default color bg bold dim');
      const condition = this.templates.condition(rule.get('condition'));
      if (condition === undefined && !isDefault(rule))
        return (
          rule.warn(
            'unused-rule',
            'This rule never applies.',
            'give it a `condition`, or `default: true`',
          ) ?? []
        );
      // The look may be indented under a bare `default:`.
      const look = isObject(rule.get('default').value) ? rule.get('default') : rule;
      return {
        condition,
        color: readColor(look.get('color'), this.templates),
        bg: readColor(look.get('bg'), this.templates),
        bold: look.get('bold').flag(),
        dim: look.get('dim').flag(),
      };
    });
  }

  #detail(entry: Entry): DetailView {
    const sections = entry
      .get('sections')
      .items()
      .map((section) => ({
        title: section.allow('title fields').get('title').text(),
        fields: this.#fields(section.need('fields')),
      }));
    return {
      type: 'detail',
      sections: [{ fields: this.#fields(entry.get('fields')) }, ...sections],
    };
  }

  #fields(entry: Entry): FieldSpec[] {
    if (Array.isArray(entry.value)) return entry.items().flatMap((field) => this.#field(field));
    return entry.members().flatMap((field) => {
      const label = field.key;
      if (field.has('path')) return this.#field(field, label);
      const text = field.text() ?? '';
      if (isTemplate(text))
        return { label, path: '$', transform: this.templates.read(field, true) };
      const path = readPathOf(field);
      return path ? { label, path } : [];
    });
  }

  #text(entry: Entry, type: TextView['type'], follow?: boolean): TextView {
    const syntax = entry.get('syntax').text()?.toLowerCase();
    // Of a log's lines, only those of JSON can be told by their look.
    const detected = type === 'logs' ? 'json' : undefined;
    const filters = entry
      .get('filters')
      .items()
      .map((filter) => ({
        name: filter.allow('name key pattern').need('name').text() ?? '',
        key: filter.get('key').text(),
        pattern: filter.need('pattern').text() ?? '',
      }));
    return {
      type,
      syntax: syntax === 'auto' ? detected : syntax,
      wrap: entry.get('wrap').flag() ?? true,
      follow: type === 'logs' && (entry.get('follow').flag() ?? follow ?? true),
      line_numbers: entry.get(type === 'logs' ? 'show_line_numbers' : 'line_numbers').flag(),
      timestamps: entry.get('show_timestamps').flag(),
      filters,
    };
  }
}
