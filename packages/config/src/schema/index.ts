export { toJsonSchema } from './json-schema.js';
export type { SchemaOptions } from './options.js';
export { toPrompt } from './prompt.js';
export { writableCatalogue } from './writable.js';
export { toXsd } from './xsd.js';
