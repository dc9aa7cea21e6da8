// What is not an element. Each element is an entry point of its own: `@nemo-web/components/button`.
export { resolveColor, type Color } from './internal/color.js';
export { NemoElement } from './internal/nemo-element.js';
export { setWords } from './internal/words.js';
