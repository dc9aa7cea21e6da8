/* The pieces of a JSON Schema, draft 7. */
import type { JsonObject } from '../spec.js';

export const TEXT: JsonObject = { type: 'string' };
export const ANYTHING: JsonObject = {};

export const ref = (name: string): JsonObject => ({ $ref: `#/definitions/${name}` });
export const listOf = (items: JsonObject): JsonObject => ({ type: 'array', items });
export const mapOf = (values: JsonObject): JsonObject => ({
  type: 'object',
  additionalProperties: values,
});

/** An object with no members but these. */
export function record(properties: JsonObject, required: readonly string[] = []): JsonObject {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required: [...required] }),
    additionalProperties: false,
  };
}

/** Applies `then` to an object whose `type` is this one. */
export function whenType(type: string, then: JsonObject): JsonObject {
  return {
    if: { type: 'object', properties: { type: { const: type } }, required: ['type'] },
    then,
  };
}
