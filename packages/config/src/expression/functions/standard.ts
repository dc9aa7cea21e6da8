import type { Functions } from '../evaluate.js';
import { collectionFunctions } from './collections.js';
import { numberFunctions } from './numbers.js';
import { textFunctions } from './text.js';

export const standardFunctions: Functions = {
  ...numberFunctions,
  ...textFunctions,
  ...collectionFunctions,
};
