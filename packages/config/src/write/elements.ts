import type { Position } from '../diagnostics/diagnostic.js';
import { tooDeep } from '../diagnostics/reporter.js';
import { createElement, type Element } from '../document/element.js';
import type { Expression } from '../expression/ast.js';
import { LIMITS } from '../limits.js';
import { settingElement, settingsElement } from '../settings/write.js';
import {
  ANONYMOUS_PREFIX,
  type AppSpec,
  type BindingSpec,
  type CommandSpec,
  type ConnectionSpec,
  type Json,
  type NodeSpec,
  type ThemeSpec,
} from '../spec.js';
import { placeOf } from '../text/place-of.js';
import { printExpression } from './expression.js';

type Values = Record<string, Json | undefined>;

function element(
  name: string,
  values: Values = {},
  children: Element[] = [],
  at?: Position,
): Element {
  return createElement(name, placeOf(at), values, children);
}

/** A wrapper, left out when it would be empty. */
function optional(name: string, values: Values, children: Element[]): Element[] {
  return children.length > 0 || Object.keys(values).length > 0
    ? [element(name, values, children)]
    : [];
}

function setExpression(target: Element, name: string, expression: Expression): void {
  target.attributes.set(name, { expression, at: target.at });
}

function addBinding(target: Element, binding: BindingSpec, isOnlyOne: boolean): void {
  const { at, ...values } = binding;
  if ('expression' in values) {
    const child = element('binding', { target: values.target }, [], at);
    setExpression(child, 'source', values.expression);
    if (isOnlyOne && !target.attributes.has(values.target))
      setExpression(target, values.target, values.expression);
    else target.children.push(child);
  } else if (isOnlyOne && !values.transform && !values.mode && /^[a-z\d_]+$/.test(values.target)) {
    target.attributes.set(`bind_${values.target}`, { value: values.source, at: placeOf(at) });
  } else {
    target.children.push(element('binding', values, [], at));
  }
}

function nodeElement(node: NodeSpec, depth = 0): Element {
  if (depth > LIMITS.nesting) throw tooDeep(placeOf(node.at));
  const { type, id, props, slot, repeat, template, bindings = [] } = node;
  const { type: typeProperty, ...otherProps } = props;
  const values: Values = {
    id: depth === 0 || id.startsWith(ANONYMOUS_PREFIX) ? undefined : id,
    slot,
    publish: node.publish,
    template: template?.name,
    n_for:
      repeat &&
      `${repeat.index ? `${repeat.index}, ` : ''}${repeat.item} in ${printExpression(repeat.list)}`,
    n_key: repeat?.key && printExpression(repeat.key),
    // Plain `type` names the component.
    [`${type}_type`]: typeProperty,
    ...otherProps,
  };
  for (const [event, handler] of Object.entries(node.handlers ?? {}))
    values[`on_${event}`] = handler;

  const result = element(type, values, [], node.at);
  result.error = node.error;
  // Short forms are read before `binding` children, so mixing them would change the order.
  for (const binding of bindings) addBinding(result, binding, bindings.length === 1);
  if (template) result.children.push(element('vars', template.vars));
  for (const child of node.children ?? []) result.children.push(nodeElement(child, depth + 1));
  return result;
}

function connectionElement(
  kind: string,
  { name, type, options, computed = {}, at }: ConnectionSpec,
): Element {
  const result = element(kind, { name, type, ...options }, [], at);
  for (const [option, expression] of Object.entries(computed))
    setExpression(result, option, expression);
  return result;
}

function themeElement(theme: ThemeSpec): Element {
  const { name, mode, contrast, fontFamily, roundness, colors, at } = theme;
  const entries = Object.entries(colors ?? {}).map(([key, value]) =>
    element('color', { key, value }),
  );
  return element(
    'theme',
    { name, mode, contrast, font_family: fontFamily, roundness },
    colors ? [element('extend', {}, entries)] : [],
    at,
  );
}

function appElements({ app, window, header, footer, theme, plugins }: AppSpec): Element[] {
  const bars = [header, footer].flatMap((bar) => (bar ? nodeElement(bar) : []));
  const listed = plugins.map(({ name, src, at }) => element('plugin', { name, src }, [], at));
  const themes = theme ? [themeElement(theme)] : [];
  return optional('app', app, [
    ...optional('window', window, bars),
    ...themes,
    ...optional('plugins', {}, listed),
  ]);
}

function scriptElements({ scripts }: AppSpec): Element[] {
  const elements = scripts.paths.map(({ path, at }) => element('script', { src: path }, [], at));
  for (const { name, text, at } of scripts.inline) {
    const script = element('script', { name }, [], at);
    elements.push({ ...script, text: { value: text, at: script.at } });
  }
  const features = scripts.features.length > 0 ? scripts.features : undefined;
  if (features || scripts.onLoad)
    elements.push(element('script', { features, on_load: scripts.onLoad }));
  return elements;
}

function layoutElement(root: NodeSpec): Element {
  const layout = { ...nodeElement(root), name: 'layout' };
  layout.attributes = new Map([
    ['type', { value: root.type, at: layout.at }],
    ...layout.attributes,
  ]);
  return layout;
}

function commandElement(command: CommandSpec): Element {
  const { name, enabledBy, arguments: asked, view, error, at, ...values } = command;
  const children = [
    ...asked.map((argument) => settingElement('argument', argument, placeOf(at))),
    ...(view ? specToElements(view) : []),
  ];
  return { ...element('command', { name, ...values, enabled_by: enabledBy }, children, at), error };
}

/** The top-level elements of a config that compiles to `spec`. */
export function specToElements(spec: AppSpec): Element[] {
  const connections = [
    ...spec.sources.map((source) => connectionElement('source', source)),
    ...spec.sinks.map((sink) => connectionElement('sink', sink)),
  ];
  return [
    ...Object.entries(spec.variables).map(([name, value]) =>
      element('variable', { name, default: value }),
    ),
    ...appElements(spec),
    ...optional(
      'themes',
      {},
      spec.themeSets.map((src) => element('theme_set', { src })),
    ),
    ...(spec.settings?.schema.length ? [settingsElement(spec.settings)] : []),
    ...scriptElements(spec),
    ...optional('data', {}, connections),
    ...Object.entries(spec.extras).map(([name, values]) => element(name, values)),
    ...(spec.root ? [layoutElement(spec.root)] : []),
    ...(spec.commands ?? []).map(commandElement),
  ];
}
