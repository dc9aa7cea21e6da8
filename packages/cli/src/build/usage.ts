import {
  nodesOf,
  snakeCase,
  type AppSpec,
  type ConnectionSpec,
  type NodeSpec,
} from '@nemo-web/config';
import { loadCatalogue, specsOf, toText } from '@nemo-web/config/internal';

/** What an app uses, as far as that decides which code it needs. */
export interface Usage {
  spec: AppSpec;
  /** The app, and the view of each of its commands. */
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

export async function usageOf(spec: AppSpec, scripts: string[], theme?: string): Promise<Usage> {
  const catalogue = await loadCatalogue();
  const elementsOf = (types: string[]): Set<string> =>
    new Set(types.flatMap((type) => catalogue[type]?.tag.replace('nemo-', '') ?? []));
  const specs = specsOf(spec);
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
