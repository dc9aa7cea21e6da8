// The properties of a `dashboard` component. Durations are in seconds.
import type { Json, JsonObject } from '../spec.js';

export interface DashboardSpec {
  name: string;
  description?: string;
  start: string;
  /** How many pages Back remembers. */
  history_size: number;
  /** The fixed values that the pages' own templates read: some globals, and some of `env`. */
  scope: FixedScope;
  /** What each key does beyond the defaults: a builtin, an action's name or a page. */
  keys: Record<string, string>;
  pages: Record<string, PageSpec>;
}

export interface FixedScope {
  globals: JsonObject;
  env: JsonObject;
}

export interface PageSpec {
  title: string;
  description?: string;
  color?: string;
  data: DataSpec;
  view: ViewSpec;
  /** In the order in which they are tried. */
  routes: RouteSpec[];
  actions: ActionSpec[];
}

export interface DataSpec {
  sources: SourceUse[];
  merge?: boolean;
  /** Picks the rows from several sources. One source picks its own. */
  items?: string;
  cache?: number;
  refresh?: number;
}

export interface SourceUse {
  id: string;
  /** Its name among the app's sources. */
  name: string;
  optional?: boolean;
  /** For a stream, how many lines are kept. */
  buffer?: number;
  /** For a stream, how long a line is kept. */
  buffer_time?: number;
}

export interface StyleRule {
  /** Absent in a default rule. */
  condition?: string;
  color?: string;
  bg?: string;
  bold?: boolean;
  dim?: boolean;
}

/** A column, or a field of a detail view. */
export interface FieldSpec {
  label: string;
  path: string;
  transform?: string;
  style?: StyleRule[];
  width?: number;
  align?: string;
  format?: string;
}

export interface TableView {
  type: 'table';
  columns: FieldSpec[];
  sort?: { path: string; order: 'asc' | 'desc' };
  group_by?: string;
  selection: 'none' | 'single' | 'multiple';
  row_style: StyleRule[];
}

export interface DetailView {
  type: 'detail';
  sections: { title?: string; fields: FieldSpec[] }[];
}

export interface TextView {
  type: 'text' | 'yaml' | 'logs';
  syntax?: string;
  wrap?: boolean;
  follow?: boolean;
  line_numbers?: boolean;
  timestamps?: boolean;
  filters?: { name: string; key?: string; pattern: string }[];
}

export type PaneSpec = TableView | DetailView | TextView;

export interface ViewSpec {
  panes: (PaneSpec | ViewSpec)[];
  direction?: 'horizontal' | 'vertical';
  sizes?: number[];
}

/** A view's panes in the order written, those of inner splits included. */
export function panesOf({ panes }: ViewSpec): PaneSpec[] {
  return panes.flatMap((pane) => ('panes' in pane ? panesOf(pane) : pane));
}

export interface RouteSpec {
  page: string;
  condition?: string;
  /** JSONPaths, templates and constants, by the name that each is captured as. */
  context?: Record<string, Json>;
}

/** One of `sink`, `route` and `builtin` is set. */
export interface ActionSpec {
  name: string;
  key?: string;
  description?: string;
  condition?: string;
  confirm?: string;
  sink?: string;
  /** The sink is a script, whose replies are its questions and its result. */
  converses?: boolean;
  route?: RouteSpec;
  builtin?: Builtin;
  success?: string;
  failure?: string;
  refresh?: boolean;
}

export const BUILTINS = [
  'down',
  'up',
  'top',
  'bottom',
  'page_down',
  'page_up',
  'open',
  'back',
  'forward',
  'search',
  'command',
  'actions',
  'refresh',
  'auto_refresh',
  'yaml_view',
  'next_pane',
  'select_all',
  'sort',
  'reverse_sort',
  'copy',
  'export',
  'export_json',
  'help',
  'quit',
] as const;

export type Builtin = (typeof BUILTINS)[number];

export const isBuiltin = (name: string): name is Builtin =>
  (BUILTINS as readonly string[]).includes(name);
