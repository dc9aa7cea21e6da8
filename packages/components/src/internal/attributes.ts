import type { ComplexAttributeConverter } from 'lit';

/** For a boolean that is true by default, which HTML turns off with `name="false"`. */
export const trueUnlessFalse: ComplexAttributeConverter<boolean> = {
  fromAttribute: (text) => text !== 'false',
  toAttribute: (value) => (value ? null : 'false'),
};
