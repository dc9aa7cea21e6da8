import type { ChoiceInit } from '../internal/form/choices.js';
import { request, withQuery } from '../internal/request.js';
import { toRows } from '../internal/values.js';
import type { OptionLoader } from './option-search.js';

/** Asks `url?q=…` for a list of options, or for an object with one under `items`. */
export function apiLoader(element: Element, url: string): OptionLoader {
  return async (q, signal) => {
    const reply = await request(element, withQuery(url, new URLSearchParams({ q })), { signal });
    return toRows(reply) as ChoiceInit[];
  };
}
