import type { BindingSpec, ExpressionBinding, PathBinding } from '@nemo-web/config';
import { splitPath } from '@nemo-web/config/internal';
import type { Component } from './component.js';
import { applyTransform, isFieldTransform } from './transform.js';

/** A property that follows the store. */
export interface Binding {
  /** Reads the source again. */
  refresh(): void;
  /** Makes the next `refresh` set the property, though the value be the same. */
  forget(): void;
  /** Writes what the user changed back to the store. Only a two-way binding has it. */
  writeBack?(): void;
  stop(): void;
}

/** Equal to no value. */
const UNKNOWN = Symbol();

function bindPath(component: Component, { source, target, transform, mode }: PathBinding): Binding {
  const { scope, view } = component;
  const keys = splitPath(source);
  let shown: unknown;
  let isDone = false;

  const refresh = (): void => {
    const value = scope.get(keys);
    // What the config wrote stays until the path has a value, and comes back if it loses it.
    if (isDone || (value === undefined && shown === undefined)) return;
    const result =
      transform && value !== undefined
        ? applyTransform(transform, value, (name) => view.app.scripts?.transform(name))
        : value;
    // Setting an unchanged value would undo what the user has typed since.
    if (result !== shown)
      component.set(target, result === undefined ? component.node.props[target] : result);
    shown = result;
    isDone = mode === 'one_time';
  };
  const binding: Binding = {
    refresh,
    forget: () => void (shown = UNKNOWN),
    stop: scope.watch(keys, refresh),
  };

  if (mode === 'two_way' && (!transform || isFieldTransform(transform))) {
    const destination = [...keys, ...splitPath(transform ?? '')];
    binding.writeBack = () => {
      shown = component.get(target);
      if (shown !== scope.get(destination)) scope.set(destination, shown);
    };
  }
  return binding;
}

function bindExpression(component: Component, { target, expression }: ExpressionBinding): Binding {
  const { scope, view } = component;
  const expressions = view.expressions!;
  let shown: unknown = UNKNOWN;
  const refresh = (): void => {
    const result = expressions.evaluate(expression, scope);
    // A condition that cannot be worked out does not hold.
    const fallback = target === 'visible' ? false : component.node.props[target];
    if (result !== shown) component.set(target, result ?? fallback);
    shown = result;
  };
  return {
    refresh,
    forget: () => void (shown = UNKNOWN),
    stop: expressions.watch(expression, scope, refresh),
  };
}

/** An element that can show loading, failed and stale states learns those of its source. */
function impliedStatus(component: Component): BindingSpec[] {
  const { node, entry, view } = component;
  if (entry?.properties.status !== 'json' || 'status' in node.props) return [];
  if (node.bindings?.some(({ target }) => target === 'status')) return [];
  const name = view.sourceOf(node);
  return name === undefined ? [] : [{ target: 'status', source: `status["${name}"]` }];
}

export function bind(component: Component): Binding[] {
  const specs = component.node.bindings;
  if (!specs) return [];
  return [...specs, ...impliedStatus(component)].map((spec) => {
    const binding = 'source' in spec ? bindPath(component, spec) : bindExpression(component, spec);
    binding.refresh();
    return binding;
  });
}
