import { request, withQuery } from '../internal/request.js';
import type { FormValues } from './controls.js';
import type { NemoForm } from './form.js';

/** As in a native form, a box that is off is left out. */
function fill<Body extends URLSearchParams | FormData>(body: Body, values: FormValues): Body {
  for (const [name, value] of Object.entries(values)) {
    for (const item of [value].flat()) if (item !== false) body.append(name, String(item));
  }
  return body;
}

/** Sends values to the form's `action`. */
export function send(form: NemoForm, action: string, values: FormValues): Promise<unknown> {
  const method = String(form.method || 'POST').toUpperCase();
  if (method === 'GET')
    return request(form, withQuery(action, fill(new URLSearchParams(), values)));
  if (form.encoding === 'form' || form.encoding === 'multipart') {
    const body = form.encoding === 'form' ? new URLSearchParams() : new FormData();
    return request(form, action, { method, body: fill(body, values) });
  }
  const headers = { 'content-type': 'application/json' };
  return request(form, action, { method, headers, body: JSON.stringify(values) });
}
