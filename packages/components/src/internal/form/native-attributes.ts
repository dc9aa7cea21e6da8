import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

/** Values by attribute name. `true` is a bare attribute; `false` and nothing leave it out. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

class NativeAttributes extends Directive {
  #previous: Attributes = {};

  render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [attributes]: [Attributes]): unknown {
    for (const name in attributes) {
      const value = attributes[name];
      if (value === this.#previous[name]) continue;
      if (value == null || value === false) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : String(value));
    }
    this.#previous = attributes;
    return noChange;
  }
}

/** Binds many attributes that are mostly unset, for less than a template binding each. */
export const nativeAttributes = directive(NativeAttributes);
