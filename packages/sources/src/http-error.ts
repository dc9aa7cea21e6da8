import type { Json } from '@nemo-web/config';

/** A server that asks for a longer pause is tried again after this. */
export const LONGEST_PAUSE = 3_600_000;

/** `Retry-After` is seconds or a date. */
function pauseOf(header: string | null): number {
  const pause = /^\d+$/.test(header ?? '')
    ? Number(header) * 1000
    : Date.parse(header ?? '') - Date.now();
  return pause > 0 ? Math.min(pause, LONGEST_PAUSE) : 0;
}

/** A reply whose status is not 2xx. */
export class HttpError extends Error {
  readonly status: number;
  /** Milliseconds for which the server asked to be left alone. */
  readonly pause: number;

  constructor(
    { status, statusText, headers }: Response,
    readonly body?: Json,
  ) {
    const isRefusal = status === 401 || status === 403;
    super(
      `The server ${isRefusal ? 'refused access' : 'answered'}: ${`${status} ${statusText}`.trim()}.`,
    );
    this.status = status;
    this.pause = pauseOf(headers.get('retry-after'));
  }
}
