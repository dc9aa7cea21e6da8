import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { restyle, type Declarations } from './box.js';

class InlineStyle extends Directive {
  #previous?: Declarations;

  render(_declarations: Declarations): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [declarations]: [Declarations]): unknown {
    if (declarations !== this.#previous)
      restyle(element as HTMLElement, declarations, this.#previous);
    this.#previous = declarations;
    return noChange;
  }
}

/** Styles a node in a way that a strict CSP allows: `<div ${inlineStyle({ top: '4px' })}>`. */
export const inlineStyle = directive(InlineStyle);
