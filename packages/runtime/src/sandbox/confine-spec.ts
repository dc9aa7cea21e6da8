import type { AppSpec, ConnectionSpec, Position } from '@nemo-web/config';
import { needsGateway } from '@nemo-web/sources/internal/placement';
import { SANDBOX_LIMITS } from './limits.js';

type Refuse = (message: string, at?: Position) => void;

/** The one feature of scripts that reaches nothing outside them. */
const HARMLESS_FEATURE = 'science';

function slowDown(source: ConnectionSpec, refuse: Refuse): ConnectionSpec {
  const { name, options, at } = source;
  const { shortestInterval } = SANDBOX_LIMITS;
  const interval = Number(options.interval);
  if (!(interval > 0 && interval < shortestInterval)) return source;
  refuse(`In the sandbox, \`${name}\` runs only once every ${shortestInterval} s.`, at);
  return { ...source, options: { ...options, interval: shortestInterval } };
}

function confineConnections(all: ConnectionSpec[], refuse: Refuse): ConnectionSpec[] {
  const { connections: most } = SANDBOX_LIMITS;
  for (const { name, at } of all.filter(needsGateway))
    refuse(`The sandbox has no gateway, so \`${name}\` is left out.`, at);
  const direct = all.filter((connection) => !needsGateway(connection));
  const excess = direct[most];
  if (excess) {
    const message = `The sandbox allows ${most} sources and ${most} sinks, so those from \`${excess.name}\` on are left out.`;
    refuse(message, excess.at);
  }
  return direct.slice(0, most).map((connection) => slowDown(connection, refuse));
}

/** The spec without what a sandboxed config may not declare. */
export function confineSpec(spec: AppSpec, refuse: Refuse): AppSpec {
  const { gateway, ...app } = spec.app;
  if (gateway) refuse('The sandbox has no gateway.');
  for (const { name, at } of spec.plugins)
    refuse(`The sandbox loads no plugins, so \`${name}\` is left out.`, at);
  const features = spec.scripts.features.filter((feature) => {
    if (feature !== HARMLESS_FEATURE)
      refuse(`The sandbox gives scripts no \`${feature}\` feature.`);
    return feature === HARMLESS_FEATURE;
  });
  return {
    ...spec,
    app,
    plugins: [],
    scripts: { ...spec.scripts, features },
    sources: confineConnections(spec.sources, refuse),
    sinks: confineConnections(spec.sinks, refuse),
  };
}
