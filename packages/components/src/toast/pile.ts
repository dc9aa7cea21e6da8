import { restyle } from '../internal/box.js';
import { modalChanges, topmostModal } from '../internal/overlay/modals.js';
import { mayUseTopLayer, raise } from '../internal/overlay/top-layer.js';
import { shadow, space } from '../internal/tokens.js';

/** More would cover the page, so the oldest makes way. */
const MOST_AT_ONCE = 5;
const GAP = 8;
const EDGE = 16;

export interface Piled {
  card: HTMLElement;
  /** Where the card lives while no modal is open. */
  home: ShadowRoot;
  evict(): void;
}

/** Inline, since the card leaves the reach of the toast's style sheet for a modal's. */
const floating = {
  position: 'fixed',
  inset: 'auto',
  'inset-inline-end': `${EDGE}px`,
  'z-index': '1001',
  width: `min(${space(90)}, 100% - ${2 * EDGE}px)`,
  margin: '0 0 var(--_toast-clearance, 0px)',
  'box-shadow': shadow().cssText,
};

const pile: Piled[] = [];
let resizes: ResizeObserver | undefined;

/** Everything outside an open modal is inert, so cards go inside the topmost one. */
function house({ card, home }: Piled): void {
  const modal = mayUseTopLayer(home.host) ? topmostModal() : undefined;
  (modal ?? home).append(card);
  raise(card);
}

function rehouse(): void {
  pile.forEach(house);
}

function stack(): void {
  let bottom = EDGE;
  for (const { card } of pile.toReversed()) {
    card.style.bottom = `${bottom}px`;
    bottom += card.offsetHeight + GAP;
  }
}

/** Floats a card at the corner of the viewport, under those there already. Returns the removal. */
export function addToPile(entry: Piled): () => void {
  pile.push(entry);
  pile.slice(0, -MOST_AT_ONCE).forEach((oldest) => oldest.evict());
  restyle(entry.card, floating);
  house(entry);
  resizes ??= new ResizeObserver(stack);
  resizes.observe(entry.card);
  modalChanges.addEventListener('change', rehouse);
  return () => {
    pile.splice(pile.indexOf(entry), 1);
    resizes?.unobserve(entry.card);
    entry.card.remove();
    stack();
  };
}
