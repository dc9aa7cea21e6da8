import type { Json } from '@nemo-web/config';
import { isObject } from '@nemo-web/config/internal';
import { HttpError } from './http-error.js';

/** A longer one is left out, not cut: half of a secret would get past the gateway's redaction. */
const LONGEST_REASON = 300;
const DEEPEST_REASON = 4;
const MEMBERS = ['message', 'msg', 'error_description', 'detail', 'error', 'errors', 'title'];

function reasonIn(value: Json | undefined, depth = 0): string | undefined {
  if (typeof value === 'string')
    return value.length > LONGEST_REASON
      ? undefined
      : value.replace(/ ?\p{Cc}[\p{Cc} ]*/gu, ' ').trim();
  if (depth === DEEPEST_REASON) return undefined;
  if (Array.isArray(value)) return reasonIn(value[0], depth + 1);
  if (!isObject(value)) return undefined;
  return MEMBERS.map((name) => reasonIn(value[name], depth + 1)).find(Boolean);
}

/** Adds what the server said to a source's failure, as a status is only text. A sink hands on the body. */
export function withReason(error: unknown): unknown {
  if (!(error instanceof HttpError)) return error;
  const reason = reasonIn(error.body);
  if (reason && !error.message.includes(reason)) error.message += ` ${reason}`;
  return error;
}
