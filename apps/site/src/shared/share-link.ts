// A playground's text, packed into a URL's hash. No server sees it.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

export const DIALECTS = ['xml', 'hcl', 'yaml'] as const;
export type Dialect = (typeof DIALECTS)[number];

export interface Draft {
  dialect: Dialect;
  config: string;
  script: string;
}

const VERSION = 1;
/** Far more than anyone types, and a bound on what a short link can unpack to. */
const MAX_BYTES = 1 << 20;

/** Throws if the draft is too large to be read back. */
export function toShareHash(draft: Draft): string {
  const bytes = strToU8(JSON.stringify(draft));
  if (bytes.length > MAX_BYTES)
    throw new Error('A link holds at most 1 MB. Download the app instead.');
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function unpack(packed: string): Partial<Draft> | undefined {
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const text = strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_BYTES) }));
    return JSON.parse(text) as Partial<Draft>;
  } catch {
    return undefined;
  }
}

/** Nothing for a hash that is no share link. Throws, in words for the viewer, on a broken one. */
export function fromShareHash(hash: string): Draft | undefined {
  const [, version, packed] = /^#v(\d+)\.(.*)$/.exec(hash) ?? [];
  if (!version) return undefined;
  if (Number(version) !== VERSION)
    throw new Error('This link is from another version of the playground.');
  const { dialect, config, script } = unpack(packed!) ?? {};
  if (
    !dialect ||
    !DIALECTS.includes(dialect) ||
    typeof config !== 'string' ||
    typeof script !== 'string'
  ) {
    throw new Error('This link is damaged. It may have been cut short when it was copied.');
  }
  return { dialect, config, script };
}
