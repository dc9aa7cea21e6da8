import type { ComponentEntry, Json } from '@nemo-web/config';
import type { SourceDriver } from '@nemo-web/sources/internal/driver';
import type { LogLevel } from '../scripts/app-access.js';

/** What a plugin may register. */
export type Capability = 'component' | 'data-source' | 'script-function' | 'template';

export interface PluginManifest {
  name: string;
  version: string;
  description?: string;
  capabilities?: readonly Capability[];
}

/** What cannot be told from an element's class, or should be told otherwise. */
export interface ComponentOptions extends Partial<
  Pick<ComponentEntry, 'properties' | 'text' | 'tag'>
> {
  /** The DOM events that `on-*` can name, or each by the name that a config uses for it. */
  events?: readonly string[] | ComponentEntry['events'];
}

/** What a plugin's `register` is given, before the config is read to its end. */
export interface PluginRegistry {
  /** `element` is the class of a custom element, or the tag of one that is defined. */
  register_component(
    name: string,
    element: CustomElementConstructor | string,
    options?: ComponentOptions,
  ): void;
  register_source(type: string, driver: SourceDriver): void;
  /** Scripts call it with as many arguments as it declares, and wait for a promise. */
  register_function(name: string, run: (...args: never[]) => unknown): void;
  /** `body` is what would stand inside `<template>` in XML. */
  register_template(name: string, body: string): void;
}

/** A plugin's way into the running app. The names are those of desktop Nemo. */
export interface PluginContext {
  /** Aborts when the plugin is stopped. From then on it can change nothing. */
  readonly signal: AbortSignal;
  get_data(path: string): unknown;
  set_data(path: string, value: unknown): void;
  /** Calls `listener` after the path's value changes. Returns the way to stop. */
  subscribe(path: string, listener: (value: unknown) => void): () => void;
  get_config(path: string): unknown;
  /** Fires `nemo-plugin` on `<nemo-app>`, with the detail `{ plugin, type, payload }`. */
  emit_event(type: string, payload?: Json): void;
  log(level: LogLevel, message: string): void;
  get_component_property(id: string, property: string): unknown;
  set_component_property(id: string, property: string, value: unknown): void;
  /** Returns the new id, or nothing if the component could not be made. */
  create_component(parentId: string, type: string, properties?: object): string | undefined;
  create_component_with_id(parentId: string, id: string, type: string, properties?: object): void;
  update_component(id: string, properties: object): void;
  remove_component(id: string): void;
}

/** What a plugin's module exports, by name or as its default export. */
export interface Plugin {
  manifest: PluginManifest;
  register?(registry: PluginRegistry): void | Promise<void>;
  /** Runs once the components exist, before `on-load`. */
  init?(context: PluginContext): void | Promise<void>;
  /** Runs after `init`, and again after as many milliseconds as it returns, unless that is 0. */
  tick?(context: PluginContext): number | undefined | Promise<number | undefined>;
}
