import type { ConnectionSpec, Expression } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';

/** An address that starts with a template's tag gets its host from there. */
const ABSOLUTE = /^([a-z][\w+.-]*:)?\/\/|^\{[{%]/i;

/** The texts that a computed address can start with. */
function startsOf(expression: Expression | undefined): string[] {
  if (expression?.kind === 'literal') return [toText(expression.value)];
  if (expression?.kind === 'conditional')
    return [...startsOf(expression.yes), ...startsOf(expression.no)];
  return expression?.kind === 'template' ? startsOf(expression.items[0]) : [];
}

function hasAddress({ options, computed }: ConnectionSpec, pattern: RegExp): boolean {
  return [toText(options.url ?? options.host), ...startsOf(computed?.url)].some((address) =>
    pattern.test(address),
  );
}

/** Whether a browser is unable to reach a source or a sink by itself. */
export function needsGateway(spec: ConnectionSpec): boolean {
  if (spec.type === 'mqtt' || spec.type === 'nats') return !hasAddress(spec, /^wss?:/i);
  return ['redis', 'command', 'lua', 'gateway'].includes(spec.type);
}

/** Whether a gateway runs it when there is one. That keeps every host and secret from the browser. */
export function prefersGateway(spec: ConnectionSpec): boolean {
  if (['http', 'sse', 'websocket'].includes(spec.type)) return hasAddress(spec, ABSOLUTE);
  return ['mqtt', 'nats', 'file', 'settings'].includes(spec.type) || needsGateway(spec);
}
