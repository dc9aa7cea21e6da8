import type { JsonObject } from '@nemo-web/config';

const ENCRYPTED: Record<string, string> = {
  mqtt: 'mqtts',
  tcp: 'mqtts',
  redis: 'rediss',
  ws: 'wss',
};

/** A certificate is of no use without TLS, so it asks for that too. */
export const wantsTls = ({ tls, ca, cert }: JsonObject): boolean => Boolean(tls || ca || cert);

/** The clients go by the scheme alone, and would send the password in the clear. */
export function secured(address: string, options: JsonObject): string {
  if (!wantsTls(options)) return address;
  return address.replace(/^\w+(?=:\/\/)/, (scheme) => ENCRYPTED[scheme.toLowerCase()] ?? scheme);
}
