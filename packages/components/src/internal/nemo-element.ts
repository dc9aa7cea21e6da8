import {
  LitElement,
  unsafeCSS,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyValues,
} from 'lit';
import { trueUnlessFalse } from './attributes.js';
import {
  decoration,
  flexRatio,
  placement,
  restyle,
  type Declarations,
  type Rounded,
  type Shadow,
} from './box.js';
import type { Color } from './color.js';
import {
  adoptEarlyValues,
  commonAttributes,
  hasCommonValues,
  isCommon,
  property,
  readAttribute,
  reflect,
} from './common-property.js';
import { allowShrinking } from './shrink.js';
import { baseStyles } from './styles.js';

/** The base of every element: the common properties, which cost nothing until one is set. */
export class NemoElement extends LitElement {
  /** Whether the element is shown, as it is by default. A hidden element keeps its state. */
  @property({ converter: trueUnlessFalse, initial: true }) visible!: boolean;
  /** The element's share of the free space in its stack, as a ratio. `true` is 1. */
  @property() flex?: number | boolean;
  /** Takes the free space in its stack, and scrolls what does not fit. */
  @property({ type: Boolean, attribute: 'scroll', reflect: true }) scrollable?: boolean;
  /** How many columns it takes in a grid. */
  @property({ type: Number, reflect: true }) span?: number;
  /** How many rows it takes in a grid. */
  @property({ type: Number, reflect: true, attribute: 'row-span' }) rowSpan?: number;

  /** Width, padding and border included. A number is pixels. */
  @property() width?: number | string;
  /** Height, padding and border included. A number is pixels. */
  @property() height?: number | string;
  /** The least width. */
  @property({ attribute: 'min-width' }) minWidth?: number | string;
  /** The least height. */
  @property({ attribute: 'min-height' }) minHeight?: number | string;
  /** The greatest width. */
  @property({ attribute: 'max-width' }) maxWidth?: number | string;
  /** The greatest height. */
  @property({ attribute: 'max-height' }) maxHeight?: number | string;

  /** Space outside, on every side. A side beats an axis, which beats this. */
  @property() margin?: number | string;
  /** Space outside, left and right. */
  @property({ attribute: 'margin-x' }) marginX?: number | string;
  /** Space outside, top and bottom. */
  @property({ attribute: 'margin-y' }) marginY?: number | string;
  /** Space outside, on the left (the right in right-to-left text). */
  @property({ attribute: 'margin-left' }) marginLeft?: number | string;
  /** Space outside, on the right (the left in right-to-left text). */
  @property({ attribute: 'margin-right' }) marginRight?: number | string;
  /** Space outside, at the top. */
  @property({ attribute: 'margin-top' }) marginTop?: number | string;
  /** Space outside, at the bottom. */
  @property({ attribute: 'margin-bottom' }) marginBottom?: number | string;

  /** Space inside, on every side. A side beats an axis, which beats this. */
  @property() padding?: number | string;
  /** Space inside, left and right. */
  @property({ attribute: 'padding-x' }) paddingX?: number | string;
  /** Space inside, top and bottom. */
  @property({ attribute: 'padding-y' }) paddingY?: number | string;
  /** Space inside, on the left (the right in right-to-left text). */
  @property({ attribute: 'padding-left' }) paddingLeft?: number | string;
  /** Space inside, on the right (the left in right-to-left text). */
  @property({ attribute: 'padding-right' }) paddingRight?: number | string;
  /** Space inside, at the top. */
  @property({ attribute: 'padding-top' }) paddingTop?: number | string;
  /** Space inside, at the bottom. */
  @property({ attribute: 'padding-bottom' }) paddingBottom?: number | string;

  /** Border width, on every side. A side beats an axis, which beats this. */
  @property() border?: number | string;
  /** Border width, left and right. */
  @property({ attribute: 'border-x' }) borderX?: number | string;
  /** Border width, top and bottom. */
  @property({ attribute: 'border-y' }) borderY?: number | string;
  /** Border width, on the left (the right in right-to-left text). */
  @property({ attribute: 'border-left' }) borderLeft?: number | string;
  /** Border width, on the right (the left in right-to-left text). */
  @property({ attribute: 'border-right' }) borderRight?: number | string;
  /** Border width, at the top. */
  @property({ attribute: 'border-top' }) borderTop?: number | string;
  /** Border width, at the bottom. */
  @property({ attribute: 'border-bottom' }) borderBottom?: number | string;

  /** Colour of the border. */
  @property({ attribute: 'border-color' }) borderColor?: Color;
  /** Colour behind the content. */
  @property() background?: Color;
  /** Size of the shadow. */
  @property() shadow?: Shadow;
  /** Roundness of the corners. */
  @property() rounded?: Rounded;

  #placement?: Declarations;
  #decoration?: Declarations;
  #stopShrinking?: () => void;

  constructor() {
    super();
    adoptEarlyValues(this);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...commonAttributes()];
  }

  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    // One sheet is quicker for each instance to adopt, and to match against, than several.
    const all = [baseStyles, ...super.finalizeStyles(styles)];
    if (!all.every((sheet) => 'cssText' in sheet)) return all;
    return [unsafeCSS(all.map(({ cssText }) => cssText).join(''))];
  }

  /** The node that takes padding, border, background, shadow and corners. It must never change. */
  protected get surface(): HTMLElement {
    return this;
  }

  /** Whether the content scrolls, so that the element may be shorter than it. */
  protected get scrolls(): boolean {
    return Boolean(this.scrollable);
  }

  /** The host's inline styles. A subclass that adds some also overrides `affectsStyles`. */
  protected hostStyles(): Declarations {
    return hasCommonValues(this) ? placement(this) : {};
  }

  /** The inline styles of `surface`. */
  protected surfaceStyles(): Declarations {
    return hasCommonValues(this) ? decoration(this) : {};
  }

  /** Whether a change to this property alters `hostStyles` or `surfaceStyles`. */
  protected affectsStyles(name: PropertyKey): boolean {
    return isCommon(name);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // An element with a `title` property draws it. The attribute would add a native tooltip.
    if (name === 'title' && value === null) return;
    super.attributeChangedCallback(name, old, value);
    readAttribute(this, name, value);
    if (name === 'title') this.removeAttribute(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#syncShrinking();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#syncShrinking();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    let isRestyled = false;
    for (const name of changed.keys()) {
      reflect(this, name);
      isRestyled ||= this.affectsStyles(name);
    }
    if (isRestyled) this.#applyStyles();
    if (changed.has('flex')) this.toggleAttribute('data-flex', flexRatio(this.flex) > 0);
    if (changed.has('scrollable')) this.#syncTabStop(changed.get('scrollable'));
  }

  #applyStyles(): void {
    const host = this.hostStyles();
    const surface = this.surfaceStyles();
    restyle(this, host, this.#placement);
    restyle(this.surface, surface, this.#decoration);
    this.#placement = host;
    this.#decoration = surface;
    this.#syncShrinking();
  }

  /** A region that scrolls needs a tab stop, or the keyboard could not scroll it. */
  #syncTabStop(wasScrollable: unknown): void {
    if (this.scrollable && !this.hasAttribute('tabindex')) this.tabIndex = 0;
    else if (!this.scrollable && wasScrollable) this.removeAttribute('tabindex');
  }

  #syncShrinking(): void {
    this.#stopShrinking?.();
    this.#stopShrinking = this.scrolls && this.isConnected ? allowShrinking(this) : undefined;
  }
}
