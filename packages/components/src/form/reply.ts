import { isRecord } from '../internal/values.js';

/** What a server said of a request. */
export interface Reply {
  message?: string;
  /** Messages by the name of their field. */
  fields: Map<string, string>;
}

/** A server may answer with a whole stack trace. */
const LONGEST_MESSAGE = 500;

function textIn(value: unknown): string | undefined {
  if (typeof value === 'string') return value.trim().slice(0, LONGEST_MESSAGE) || undefined;
  if (Array.isArray(value)) return value.flatMap((item) => textIn(item) ?? []).join(' ');
  if (!isRecord(value)) return undefined;
  const candidates = [value.message, value.msg, value.error, value.detail];
  return textIn(candidates.find((text) => text && !Array.isArray(text)));
}

/** The last step of a name, a JSON pointer or a list of steps. */
function fieldOf({ field, name, param, path, pointer, loc }: Record<string, unknown>): string {
  const place = field ?? name ?? param ?? path ?? pointer ?? loc ?? '';
  return String(Array.isArray(place) ? place.at(-1) : String(place).split('/').at(-1));
}

function fieldEntries(errors: unknown): [name: string, error: unknown][] {
  if (!Array.isArray(errors)) return isRecord(errors) ? Object.entries(errors) : [];
  return errors.map((error) => [isRecord(error) ? fieldOf(error) : '', error]);
}

/** Reads the shapes in which servers commonly report, those of RFC 9457 among them. */
export function readReply(body: unknown): Reply {
  const fields = new Map<string, string>();
  if (!isRecord(body))
    return { message: typeof body === 'string' ? textIn(body) : undefined, fields };
  for (const [name, error] of fieldEntries(body.errors ?? body.fields ?? body.detail)) {
    const text = textIn([fields.get(name), error]);
    if (text) fields.set(name, text);
  }
  // A created record may have a `title` too, but it has no numeric `status` beside it.
  const title = typeof body.status === 'number' ? textIn(body.title) : undefined;
  return { message: textIn(body) ?? title, fields };
}
