export { toPrompt } from './prompt.js';
export { writableCatalogue } from './writable.js';
