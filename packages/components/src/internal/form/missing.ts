import { defineWords } from '../words.js';
import type { Problem } from './form-control.js';

const word = defineWords('form', {
  choose: 'Choose an option.',
  fillIn: 'Fill in this field.',
  turnOn: 'Turn this on to continue.',
});

/** The problem of a required control that has no native one inside to find it. */
export function missing(remedy: 'choose' | 'fillIn' | 'turnOn'): Problem {
  return { flags: { valueMissing: true }, message: word(remedy) };
}
