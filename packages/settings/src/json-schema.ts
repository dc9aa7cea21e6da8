import { FILE_VERSION, VERSION_KEY } from './file.js';
import { mayHold, type LayerName, type Setting } from './model.js';

const JSON_TYPES = { text: 'string', password: 'string', choice: 'string', list: 'array' };

function describe(setting: Setting): object {
  const { type, title, description, required, min, max, options = [] } = setting;
  const jsonType = JSON_TYPES[type as keyof typeof JSON_TYPES] ?? type;
  const orNull = required ? [] : [null];
  return {
    title,
    description,
    type: required ? jsonType : [jsonType, 'null'],
    default: setting.default,
    ...(/number|integer/.test(type) && { minimum: min, maximum: max }),
    ...(type === 'choice' && { enum: [...options.map(({ value }) => value), ...orNull] }),
    ...(type === 'list' && { items: { type: 'string' }, minItems: required ? 1 : undefined }),
    ...(type === 'text' && required && { minLength: 1 }),
  };
}

/** The JSON Schema of a layer's file. No key is required, since one that is unset inherits. */
export function toJsonSchema(schema: readonly Setting[], layer: LayerName = 'project'): object {
  const properties = schema.map((setting) => [
    setting.name,
    mayHold(layer, setting) && describe(setting),
  ]);
  const document = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: { [VERSION_KEY]: { const: FILE_VERSION }, ...Object.fromEntries(properties) },
  };
  // Going through text drops the members that are undefined.
  return JSON.parse(JSON.stringify(document)) as object;
}
