import {
  nodesOf,
  snakeCase,
  type AppSpec,
  type ConnectionSpec,
  type NodeSpec,
} from '@nemo-web/config';
import { loadCatalogue, toText } from '@nemo-web/config/internal';
import { screenOf } from '@nemo-web/runtime/internal/screens';

/** What an app uses, as far as that decides which code it needs. */
export interface Usage {
  /** The screen that is shown first. */
  spec: AppSpec;
  /** That one, and the other screens that are counted. */
  specs: AppSpec[];
  nodes: NodeSpec[];
  sources: ConnectionSpec[];
  sinks: ConnectionSpec[];
  /** The spec as JSON. */
  text: string;
  /** The text of all its scripts. */
  code: string;
  hasScripts: boolean;
  /** The elements that the config has, without `nemo-`. */
  elements: Set<string>;
  /** The elements that scripts create, or nothing if a script works out which. */
  created: Set<string> | undefined;
  chartTypes: string[];
  /** Whether live data fills a list or an object, whose items may ask for things of their own. */
  bindsStructures: boolean;
  /** The name or URL of the theme that is shown first. */
  theme: string | undefined;
}

const CREATING = /\bcreate_component(_with_id)?\b/g;
const CREATING_BY_NAME =
  /\bcreate_component(?:_with_id\s*\([^,()]+,|\s*\()[^,()]+,\s*"([\w-]+)"\s*[,)]/g;

/** What an app can show, starting with the first. The runtime puts a frame around an extension's views. */
export function screensOf(spec: AppSpec): AppSpec[] {
  if (!spec.commands) return [spec];
  return [undefined, ...spec.commands].map((command) => screenOf(spec, command, []));
}

export async function usageOf(specs: AppSpec[], scripts: string[], theme?: string): Promise<Usage> {
  const catalogue = await loadCatalogue();
  const elementsOf = (types: string[]): Set<string> =>
    new Set(types.flatMap((type) => catalogue[type]?.tag.replace('nemo-', '') ?? []));
  const spec = specs[0]!;
  const nodes = specs.flatMap((each) => nodesOf(each));
  const inline = specs.flatMap((each) => each.scripts.inline.map(({ text }) => text));
  const code = [...scripts, ...inline].join('\n');
  const created = [...code.matchAll(CREATING_BY_NAME)].map(([, type]) => snakeCase(type!));
  const charts = nodes.filter(({ type }) => catalogue[type]?.tag === 'nemo-chart');
  return {
    spec,
    specs,
    nodes,
    sources: specs.flatMap((each) => each.sources),
    sinks: specs.flatMap((each) => each.sinks),
    text: JSON.stringify(spec),
    code,
    hasScripts: inline.length > 0 || specs.some((each) => each.scripts.paths.length > 0),
    elements: elementsOf(nodes.map(({ type }) => type)),
    created:
      created.length === (code.match(CREATING)?.length ?? 0) ? elementsOf(created) : undefined,
    chartTypes: charts.map(({ type, props }) =>
      toText(props.type ?? catalogue[type]!.presets?.type ?? 'line'),
    ),
    bindsStructures: nodes.some(({ type, bindings = [] }) =>
      bindings.some(({ target }) =>
        /^(json|list)$/.test(String(catalogue[type]?.properties[target])),
      ),
    ),
    theme: theme ?? spec.theme?.name,
  };
}
