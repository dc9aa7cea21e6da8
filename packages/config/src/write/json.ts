import type { AppSpec, NodeSpec } from '../spec.js';

function unplaced<T extends { at?: unknown }>({ at: _at, ...rest }: T): T {
  return rest as T;
}

function unplacedNode(node: NodeSpec): NodeSpec {
  const copy = unplaced(node);
  if (node.bindings) copy.bindings = node.bindings.map(unplaced);
  if (node.children) copy.children = node.children.map(unplacedNode);
  return copy;
}

/** The app alone, with nothing about where its parts were written. */
export function withoutPositions(spec: AppSpec): AppSpec {
  const { scripts } = spec;
  const copy: AppSpec = {
    ...spec,
    scripts: {
      ...scripts,
      paths: scripts.paths.map(unplaced),
      inline: scripts.inline.map(unplaced),
    },
    plugins: spec.plugins.map(unplaced),
    sources: spec.sources.map(unplaced),
    sinks: spec.sinks.map(unplaced),
  };
  if (spec.settings) copy.settings = unplaced(spec.settings);
  if (spec.commands) {
    copy.commands = spec.commands.map((command) =>
      unplaced(command.view ? { ...command, view: withoutPositions(command.view) } : command),
    );
  }
  if (spec.theme) copy.theme = unplaced(spec.theme);
  for (const part of ['header', 'root', 'footer'] as const) {
    const node = spec[part];
    if (node) copy[part] = unplacedNode(node);
  }
  return copy;
}

export function toJson(spec: AppSpec, { positions = false } = {}): string {
  return `${JSON.stringify(positions ? spec : withoutPositions(spec), null, 2)}\n`;
}
