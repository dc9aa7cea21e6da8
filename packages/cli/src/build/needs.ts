/*
 * When an app needs each lazy part of the runtime. A part that no rule names is copied and not
 * preloaded, which is always safe: a rule only makes a build smaller or quicker.
 */
import type { ConnectionSpec } from '@nemo-web/config';
import { loadCatalogue, toText } from '@nemo-web/config/internal';
import { loadTheme, themeKey } from '@nemo-web/themes/load';
import type { LazyImport, Need } from './chunks.js';
import type { Usage } from './usage.js';

/** A pattern for a whole module name, and the need, which may depend on the pattern's group. */
type Rule = [module: string, need: Need | ((part: string) => Need)];

const when = (atStart: unknown, later?: unknown): Need =>
  atStart ? 'start' : later ? 'later' : 'never';

const CHART_RENDERERS: Record<string, RegExp> = {
  line: /^(line|realtime|area)$/,
  bars: /(bar|column)$/,
  pie: /^(pie|donut)$/,
  candles: /^candlestick$/,
  points: /^(scatter|bubble)$/,
  heatmap: /^heatmap$/,
  radar: /^radar$/,
  stages: /^(pyramid|funnel)$/,
};
/** The elements that a dashboard fetches for itself, by the type of view that shows them. */
const DASHBOARD_ELEMENTS: Record<string, RegExp> = {
  detail: /"type":"detail"/,
  logs: /"type":"(logs|text|yaml)"/,
  'data-view': /"type":"(text|yaml)"/,
  code: /"type":"(text|yaml)"/,
  split: /"panes":\[.*"direction"|"sizes":/,
};

async function compilerRules({
  nodes,
  sources,
  sinks,
  text,
  code,
  created,
}: Usage): Promise<Rule[]> {
  const inView = nodes.some(
    ({ repeat, bindings = [] }) => repeat || bindings.some((binding) => 'expression' in binding),
  );
  const hasExpressions = inView || [...sources, ...sinks].some(({ computed }) => computed);
  const hasDirectives = nodes.some(
    ({ repeat, bindings = [] }) =>
      repeat || bindings.some((binding) => 'expression' in binding && binding.target === 'visible'),
  );
  const types = nodes.map(({ type }) => type);
  const isBasic = (await loadCatalogue(types)).table === undefined;
  const mayEvaluate = code !== '' || text.includes('${');
  return [
    ['runtime/app/app|config/json/read-json', 'start'],
    // The config is compiled already.
    ['config/(xml|hcl|yaml|sfc)/.*|config/expand/instances|runtime/(sandbox|stream)/.*', 'never'],
    ['config/generated/catalogue', when(!isBasic, created?.size !== 0)],
    [
      'config/expand/resolver|config/expression/functions/standard',
      when(hasExpressions, mayEvaluate),
    ],
    ['config/views/lowering', when(false, /"(action|style|source)":/.test(text))],
    [
      'config/check/message-shapes',
      when(
        sources.some(({ type }) => /^(mqtt|redis|nats|file)$/.test(type)),
        true,
      ),
    ],
    ['config/expand/directives', when(hasDirectives, true)],
    ['config/expression/functions/patterns', when(false, /regex|replace/.test(text + code))],
    ['runtime/view/(expressions|loop)', when(inView, mayEvaluate)],
  ];
}

function elementRules(usage: Usage): Rule[] {
  const { nodes, elements, chartTypes, hasScripts, text, code } = usage;
  const mayChangeType =
    /type|create_component/.test(code) ||
    nodes.some(({ bindings }) => bindings?.some(({ target }) => target === 'type'));
  const isArranged =
    elements.has('dashboard') ||
    nodes.some(
      ({ type, props }) => type === 'table' && (props.sort ?? props.group_by ?? props.filter),
    );
  const hasIcon = elements.has('icon') || nodes.some(({ props }) => props.icon);
  const mayNameIcons =
    /icon/.test(text) || hasScripts || usage.bindsStructures || elements.has('dashboard');
  return [
    ['runtime/dashboard/dashboard', when(elements.has('dashboard'))],
    ['components/chart/surface', when(chartTypes.length > 0, true)],
    [
      'components/chart/renderers/(.+)',
      (family) => {
        const types = CHART_RENDERERS[family];
        return types
          ? when(
              chartTypes.some((type) => types.test(type)),
              mayChangeType,
            )
          : 'later';
      },
    ],
    ['components/table/tools', when(isArranged, true)],
    [
      'components/internal/rules/load',
      when(
        nodes.some(({ props }) => props.rules),
        hasScripts ||
          text.includes('rules') ||
          elements.has('rule-editor') ||
          elements.has('tile-map'),
      ),
    ],
    ['components/code-editor/editor', when(elements.has('code-editor'), true)],
    ['components/icon/(define|library)', when(hasIcon, true)],
    ['components/generated/icons/.*', when(false, mayNameIcons)],
  ];
}

function dataRules({ sources, sinks, nodes }: Usage): Rule[] {
  const all = [...sources, ...sinks];
  const has = (list: ConnectionSpec[], types: string): boolean =>
    list.some(({ type }) => types.split(' ').includes(type));
  const hasOption = (name: string): boolean => all.some(({ options }) => options[name]);
  const reads = (format: string): Need =>
    when(sources.some(({ options }) => options.format === format));
  const isLive = all.some(({ computed, options }) => computed ?? options.inputs);
  const links = 'websocket mqtt nats';
  return [
    ['runtime/sources/sources', when(all.length > 0)],
    [
      'runtime/sources/(sinks|button-outcome)',
      when(false, all.length > 0 || nodes.some(({ publish }) => publish)),
    ],
    ['runtime/sources/live-options', when(isLive, true)],
    ['sources/file-url', when(has(sources, 'file'))],
    [
      'sources/(timer|http|sse|websocket|mqtt|nats)',
      (type) => when(has(sources, type), has(sinks, type)),
    ],
    ['sources/link', when(has(sources, links))],
    ['sources/sink', when(false, has(sinks, links))],
    ['sources/items', when(hasOption('items'))],
    ['sources/templated/resolve', when(hasOption('scope'))],
    ['sources/csv', reads('csv')],
    ['smol-toml', reads('toml')],
    ['yaml', reads('yaml')],
  ];
}

function settingsRules({ spec }: Usage): Rule[] {
  return [
    ['config/settings/read-model|runtime/settings/host', when(spec.settings)],
    ['config/extension/read-commands|runtime/extension/extension', when(spec.commands)],
    ['config/extension/read-manifest', 'never'],
  ];
}

function scriptRules({ spec, specs, hasScripts }: Usage): Rule[] {
  const hasPlugins = spec.plugins.length > 0;
  const feature = (name: string): Need =>
    when(specs.some(({ scripts }) => scripts.features.includes(name)));
  return [
    ['runtime/scripts/(host|runner|files/language)', when(hasScripts)],
    ['runtime/scripts/functions/file-io', feature('file-io')],
    ['runtime/scripts/functions/statistics', feature('science')],
    ['runtime/plugins/host', when(hasPlugins)],
    [
      'runtime/plugins/wasm',
      when(
        spec.plugins.some(({ src }) => src?.endsWith('/plugin.js')),
        hasPlugins,
      ),
    ],
  ];
}

async function themeRules({ spec, specs, theme = '', elements, code }: Usage): Promise<Rule[]> {
  const hasPicker = elements.has('theme-picker');
  const maySwitch =
    hasPicker || specs.some((screen) => screen.theme !== spec.theme) || code.includes('set_theme');
  const readsFiles = /[./]/.test(theme) || spec.themeSets.length > 0;
  const mayReadAny = maySwitch || /^\w+:\/\//.test(theme) || spec.themeSets.length > 0;
  const builtIn = themeKey(toText((await loadTheme(theme))?.name));
  return [
    ['themes/generated/theme-(.+)', (name) => when(name === builtIn, maySwitch)],
    ['themes/generated/exact', when(spec.theme?.contrast === 'exact' && builtIn, maySwitch)],
    ['themes/extend', when(spec.theme?.colors, maySwitch)],
    ['runtime/theme/viewer-pick', when(hasPicker)],
    ['runtime/theme/import-file|themes/import/json-formats', when(readsFiles, maySwitch)],
    ['themes/import/.*', when(false, mayReadAny)],
  ];
}

/** The loader of tags can fetch every element, and fetches only those that it is asked for. */
function needOfElement(name: string, { spec, elements, created, text }: Usage): Need {
  // Any app with settings can open their editor.
  if (name === 'settings' && spec.settings && !elements.has(name)) return 'later';
  const inDashboard = elements.has('dashboard') && DASHBOARD_ELEMENTS[name];
  return when(
    elements.has(name) || (inDashboard && inDashboard.test(text)),
    inDashboard || (created?.has(name) ?? true),
  );
}

export async function needsOf(
  usage: Usage,
  hasGateway: boolean,
): Promise<(edge: LazyImport) => Need> {
  const rules: Rule[] = [
    ...(await compilerRules(usage)),
    ...elementRules(usage),
    ...dataRules(usage),
    ...scriptRules(usage),
    ...settingsRules(usage),
    ...(await themeRules(usage)),
    ['runtime/sources/gateway-client', when(hasGateway)],
  ];
  const byRule = ({ from, module }: LazyImport): Need => {
    if (from === 'runtime/generated/loaders') return needOfElement(module.split('/')[1]!, usage);
    // Only the packages that a source's format asks for are ours to decide.
    if (!module.includes('/') && from !== 'sources/formats') return 'later';
    for (const [pattern, need] of rules) {
      const match = RegExp(`^(?:${pattern})$`).exec(module);
      if (match) return typeof need === 'string' ? need : need(match[1]!);
    }
    return 'later';
  };
  // A plugin or a chat's model writes configs of its own, which may use anything.
  const isOpen =
    usage.specs.some(({ plugins }) => plugins.length > 0) || usage.elements.has('chat');
  return (edge) => {
    const need = byRule(edge);
    return need === 'never' && isOpen ? 'later' : need;
  };
}
