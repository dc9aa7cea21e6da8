import type { AppSpec, ConnectionSpec, Json, NodeSpec } from '@nemo-web/config';

function typeName(value: Json): string {
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  if (typeof value === 'boolean') return 'bool';
  return Array.isArray(value) ? 'array' : typeof value;
}

function nodeModel({ type, props, handlers = {}, children }: NodeSpec): object {
  const events = Object.entries(handlers).map(([event, handler]) => [`on_${event}`, handler]);
  const component =
    children && Object.fromEntries(children.map((child) => [child.id, nodeModel(child)]));
  return { ...props, ...Object.fromEntries(events), type, ...(component && { component }) };
}

function connectionModels(connections: ConnectionSpec[]): object {
  return Object.fromEntries(
    connections.map(({ name, type, options }) => [name, { ...options, type }]),
  );
}

/** A spec in the shape of desktop Nemo's configuration, which `get_config` walks. */
export function configModel(spec: AppSpec): object {
  const { app, window, header, footer, theme, scripts, variables, root } = spec;
  const variable = Object.entries(variables).map(([name, value]) => [
    name,
    { type: typeName(value), default: value },
  ]);
  const { at: _at, fontFamily, colors, ...themeValues } = theme ?? {};
  return {
    ...spec.extras,
    app: {
      ...app,
      window: { ...window, header_bar: header?.props, footer_bar: footer?.props },
      theme: theme && { ...themeValues, font_family: fontFamily, extend: colors },
      plugins: spec.plugins.map(({ name }) => name),
    },
    variable: Object.fromEntries(variable),
    scripts: { path: scripts.paths[0]?.path, features: scripts.features, on_load: scripts.onLoad },
    data: { source: connectionModels(spec.sources), sink: connectionModels(spec.sinks) },
    themes: spec.themeSets.map((src) => ({ src })),
    layout: root && nodeModel(root),
  };
}
