import type { AppSpec } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import type { App } from '../app/app.js';

/** Where an app's gateway is, if it has one. */
export function gatewayUrlOf({ host, network, sandbox }: App, spec: AppSpec): string | undefined {
  const carried = spec.app.gateway && network.resolve(toText(spec.app.gateway));
  const given = !sandbox && host.gateway && new URL(host.gateway, document.baseURI).href;
  return carried || given || undefined;
}
