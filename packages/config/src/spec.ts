import type { Setting } from '@nemo-web/settings';
import type { Diagnostic, Position } from './diagnostics/diagnostic.js';
import type { Expression } from './expression/ast.js';

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** The version of the stored form of an {@link AppSpec}. */
export const SPEC_VERSION = 1;
export const ROOT_ID = '__layout_root__';
export const HEADER_ID = 'header-bar';
export const FOOTER_ID = 'footer-bar';
/** Starts the id of a component that was given none. */
export const ANONYMOUS_PREFIX = '__anon_';

/** What every dialect compiles to: plain JSON, with templates and variables already applied. */
export interface AppSpec {
  version: typeof SPEC_VERSION;
  /** The attributes of `app`, such as `title`. */
  app: JsonObject;
  /** The attributes of `window`: `title`, `width`, `height`, `min_width`, `min_height`. */
  window: JsonObject;
  theme?: ThemeSpec;
  /** Theme files of the project, relative to the entry file. */
  themeSets: string[];
  variables: JsonObject;
  scripts: ScriptsSpec;
  plugins: PluginSpec[];
  sources: ConnectionSpec[];
  sinks: ConnectionSpec[];
  /** Present whenever `commands` is. */
  settings?: SettingsSpec;
  commands?: CommandSpec[];
  header?: NodeSpec;
  footer?: NodeSpec;
  /** Absent when the config has no layout. */
  root?: NodeSpec;
  /** Unknown top-level elements, as maps of their attributes, for scripts to read. */
  extras: Record<string, JsonObject>;
}

export interface SettingsSpec {
  schema: Setting[];
  /** The project layer's file, relative to the entry file. */
  file?: string;
  at?: Position;
}

/** A command of an extension. It has a `view`, or an `error` that says why not. */
export interface CommandSpec {
  name: string;
  title?: string;
  subtitle?: string;
  description?: string;
  /** The name of an icon, or a picture's path. */
  icon?: string;
  keywords?: string[];
  /** The boolean setting that must be on for it to run. */
  enabledBy?: string;
  /** What is asked for each time it starts. */
  arguments: Setting[];
  /** Its paths are relative to the entry file, as an include's are. */
  view?: AppSpec;
  error?: Diagnostic;
  at?: Position;
}

export interface ThemeSpec {
  name?: string;
  mode?: 'light' | 'dark' | 'system';
  /** `exact` keeps the theme's colours even where they are hard to read. */
  contrast?: 'repair' | 'exact';
  fontFamily?: string;
  /** The base corner radius in pixels. */
  roundness?: number;
  /** Overrides from `extend`. */
  colors?: Record<string, string>;
  at?: Position;
}

export interface ScriptsSpec {
  /** Folders and `.rhai` files, relative to the entry file. */
  paths: { path: string; at?: Position }[];
  /** Scripts written in the config. `at` is where the text starts. */
  inline: { name: string; text: string; at?: Position }[];
  features: string[];
  onLoad?: string;
}

export interface PluginSpec {
  name: string;
  src?: string;
  at?: Position;
}

/** A source or a sink. Option names are in snake case and durations in seconds. */
export interface ConnectionSpec {
  name: string;
  type: string;
  options: JsonObject;
  /** Options that depend on live data. */
  computed?: Record<string, Expression>;
  /** The gateway's name for it, where that is another. It is set only while a command runs. */
  remoteName?: string;
  at?: Position;
}

export interface NodeSpec {
  /** A name in the catalogue, in snake case. */
  type: string;
  id: string;
  /** Values by snake-case property name. Names that the catalogue lacks are kept for scripts. */
  props: JsonObject;
  bindings?: BindingSpec[];
  /** Handler names by event. */
  handlers?: Record<string, string>;
  /** The sink that gets the control's value when the user changes or presses it. */
  publish?: string;
  children?: NodeSpec[];
  /** The named slot of the parent element that this one goes in. */
  slot?: string;
  /** Repeats this node for each item of a live list. */
  repeat?: RepeatSpec;
  /** A template that a plugin has yet to supply. */
  template?: { name: string; vars: JsonObject };
  /** Why this node cannot be drawn. The error is shown in its place. */
  error?: Diagnostic;
  at?: Position;
}

export type BindingSpec = PathBinding | ExpressionBinding;

export interface PathBinding {
  target: string;
  source: string;
  transform?: string;
  /** One-way when absent. */
  mode?: 'two_way' | 'one_time';
  at?: Position;
}

export interface ExpressionBinding {
  target: string;
  expression: Expression;
  at?: Position;
}

export interface RepeatSpec {
  /** The name by which the copy's expressions and bindings know their item. */
  item: string;
  index?: string;
  list: Expression;
  key?: Expression;
}

/** Every node of an app, parents first. */
export function nodesOf(spec: AppSpec): NodeSpec[] {
  const nodes: NodeSpec[] = [];
  const visit = (node: NodeSpec | undefined): void => {
    if (!node) return;
    nodes.push(node);
    node.children?.forEach(visit);
  };
  [spec.header, spec.root, spec.footer].forEach(visit);
  return nodes;
}
