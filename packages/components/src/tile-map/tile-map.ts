import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { resolveColor } from '../internal/color.js';
import { DataCard } from '../internal/data-card.js';
import { dataState } from '../internal/data-state.js';
import { emit } from '../internal/events.js';
import { formatNumber, formatValue, type ValueFormat } from '../internal/format.js';
import { inlineStyle } from '../internal/inline-style.js';
import { Coloring } from '../internal/rules/coloring.js';
import { Rules, type RuleSource } from '../internal/rules/rules.js';
import { isBlank, readerOf, toRows, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './tile-map.styles.js';
import { boundsOf, MAX_TILES, placeTiles, tileAfterKey } from './tiles.js';
import type { Bounds, PlacedTile, Tile } from './tiles.js';

export type TileMapVariant = 'flat' | 'keys';

const word = defineWords('tile-map', {
  name: 'Map',
  blank: 'Blank',
  tooMany: 'Only the first {count} tiles are shown.',
});

/** The map scrolls sideways before its smallest tile is less than this, unless it is very wide. */
const SMALLEST_TILE = 24;
const WIDEST_SCROLL = 1600;

/**
 * @summary Labelled tiles with a position, size and rotation, coloured by rules: a rack, a floor plan or a keyboard.
 * @tag nemo-tile-map
 * @slot actions - Controls at the end of the title row.
 * @csspart viewport - What holds the map, and scrolls.
 * @csspart tile - Each tile.
 * @csspart legend - The names and colours of the rules.
 * @fires nemo-select - The reader chose a tile. `detail.value` is its id, and `detail.item` the tile with its data.
 * @fires nemo-problem - `rules` has a fault. `detail` is the diagnostic. Cancel it to keep it out of the console.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoTileMap extends DataCard {
  static override styles = styles;

  /** The tiles, each `{ id, label, x, y, width, height, rotation, … }`. Unset, each row of `data` is one. */
  @property({ type: Array }) tiles?: (Tile | string)[];
  /** Live fields for the tiles: rows that name their tile in `rowKey`, or an object by id. */
  @property({ type: Array }) data?: unknown;
  /** The field of a row that holds its tile's id. */
  @property({ attribute: 'row-key' }) rowKey: string = 'id';
  /** A rule theme that colours tiles by their fields: its JSON, its list of rules, or the URL of its file. */
  @property() rules?: RuleSource;
  /** `keys` draws keycaps, with a lit top. */
  @property({ reflect: true, useDefault: true }) variant: TileMapVariant = 'flat';
  /** The field that is shown beside each label. */
  @property({ attribute: 'value-field' }) valueField: string = 'value';
  /** How that value is written. */
  @property() format?: ValueFormat;
  /** Written after that value. */
  @property() unit?: string;
  /** Its exact number of decimals. */
  @property({ type: Number }) digits?: number;
  /** The map fills its width until the short side of its smallest tile is this many pixels. */
  @property({ type: Number, attribute: 'tile-size' }) tileSize: number = 64;
  /** Lists the rules that have a name and a colour. */
  @property({ type: Boolean }) legend?: boolean;
  /** The id of the selected tile. */
  @property() selected?: string;

  /** The id of the tile that has the keyboard's cursor. */
  @state() private cursor?: string;
  readonly #rules = new Rules(this);
  readonly #unruled = new Coloring();
  #placed: PlacedTile[] = [];
  #total = 0;

  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector<HTMLElement>('[part=viewport]')?.focus(options);
  }

  get #coloring(): Coloring {
    return this.#rules.coloring ?? this.#unruled;
  }

  get #choices(): PlacedTile[] {
    return this.#placed.filter(({ item }) => !item.decal);
  }

  get #current(): PlacedTile | undefined {
    const choices = this.#choices;
    return choices.find(({ id }) => id === (this.cursor ?? this.selected)) ?? choices[0];
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#rules.pending;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('tiles') && !changed.has('data') && !changed.has('rowKey')) return;
    const tiles = toRows(this.tiles ?? this.data);
    this.#total = tiles.length;
    this.#placed = placeTiles(tiles, this.tiles && this.data, toText(this.rowKey) || 'id');
  }

  #select({ id, item }: PlacedTile): void {
    if (item.decal) return;
    this.cursor = this.selected = id;
    emit(this, 'nemo-select', { value: id, item });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const current = this.#current;
    if (!current || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = tileAfterKey(event.key, current, this.#choices);
    if (next) {
      this.cursor = next.id;
      const node = this.renderRoot.querySelector(`#tile-${this.#placed.indexOf(next)}`);
      node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (event.key === 'Enter' || event.key === ' ') {
      this.#select(current);
    } else {
      return;
    }
    event.preventDefault();
  }

  #valueOf({ item }: PlacedTile): string {
    const value = readerOf(toText(this.valueField))(item);
    if (isBlank(value)) return '';
    const format = this.format ?? (typeof value === 'number' ? 'number' : 'text');
    return formatValue(value, { format, unit: this.unit, digits: this.digits });
  }

  #renderTile(tile: PlacedTile, index: number, bounds: Bounds, isCurrent: boolean): TemplateResult {
    const { id, item, legends, middle } = tile;
    const { theme } = this.#coloring;
    const own = {
      color: toText(item.color),
      defaultTextColor: toText(item.textColor ?? item.text_color),
    };
    const colors = { ...own, ...theme?.colorsOf(item) };
    const behind = theme?.backgroundColor;
    // A decal has no ground of its own, and a ghost none unless it is given one.
    const ground = item.decal ? behind : colors.color || (item.ghost ? behind : undefined);
    const isKeycap = this.variant === 'keys' && !item.decal && !item.ghost;
    const paint = this.#coloring.paint({ ...colors, color: ground }, { behind, isKeycap });

    const value = this.#valueOf(tile);
    // What a colour says is said in words too.
    const states = theme?.rules.filter((rule) => rule.fields.length > 0 && rule.matches(item));
    const words = [legends.filter(Boolean).join(' ') || word('blank'), value];
    const name = [...words, ...(states ?? []).map((rule) => rule.name)].filter(Boolean).join(', ');
    const flags = ['decal', 'ghost', 'stepped', 'nub'].filter((flag) => item[flag]);
    if (item.width >= bounds.smallest * 4 && item.width > item.height) flags.push('wide');
    if (isCurrent) flags.push('current');

    const renderLegend = (text: string, position: number): unknown =>
      text
        ? html`<bdi
            class=${item.labels ? `placed row-${Math.floor(position / 3)} column-${position % 3}` : 'label'}
            ${inlineStyle({ color: paint.legends[position] })}
            >${text}
          </bdi>`
        : nothing;
    return html`<div
      id="tile-${index}"
      part="tile"
      class=${flags.join(' ')}
      role="option"
      title=${name}
      aria-label=${name}
      aria-selected=${id === this.selected}
      aria-disabled=${item.decal ? 'true' : nothing}
      @click=${() => this.#select(tile)}
      ${inlineStyle({
        '--_x': String(middle[0] - item.width / 2 - bounds.left),
        '--_y': String(middle[1] - item.height / 2 - bounds.top),
        '--_width': String(item.width),
        '--_height': String(item.height),
        '--_ground': paint.background,
        '--_face': paint.face,
        rotate: item.rotation ? `${item.rotation}deg` : undefined,
        color: paint.text,
      })}
    >
      <div class="face">
        ${legends.map(renderLegend)} ${value ? html`<bdi class="value">${value}</bdi>` : nothing}
      </div>
    </div>`;
  }

  #renderMap(): TemplateResult {
    const tiles = this.#placed;
    const bounds = boundsOf(tiles);
    const across = bounds.width / bounds.smallest;
    const current = this.#current;
    const behind = this.#coloring.theme?.backgroundColor;
    return html`<div
      part="viewport"
      class=${behind ? 'has-ground' : ''}
      role="listbox"
      tabindex="0"
      aria-label=${this.title || this.accessibleLabel || word('name')}
      aria-activedescendant=${current ? `tile-${tiles.indexOf(current)}` : nothing}
      @keydown=${this.#onKeyDown}
      ${inlineStyle({
        'background-color': resolveColor(behind),
        '--_ring': behind && this.#coloring.paint({ color: behind }).text,
      })}
    >
      <div
        class="map"
        ${inlineStyle({
          '--_across': String(bounds.width),
          '--_smallest': String(bounds.smallest),
          'aspect-ratio': `${bounds.width} / ${bounds.height}`,
          'min-width': `${Math.min(across * SMALLEST_TILE, WIDEST_SCROLL)}px`,
          'max-width': `${across * this.tileSize}px`,
        })}
      >
        ${tiles.map((tile, index) => this.#renderTile(tile, index, bounds, tile === current))}
      </div>
    </div>`;
  }

  #renderLegend(): TemplateResult | typeof nothing {
    const named = this.#coloring.theme?.rules.filter(({ name, colors }) => name && colors.color);
    if (!this.legend || !named?.length) return nothing;
    return html`<ul part="legend">
      ${named.map(({ name, colors }) => {
        const { background } = this.#coloring.paint(colors);
        return html`<li><i ${inlineStyle({ 'background-color': background })}></i>${name}</li>`;
      })}
    </ul>`;
  }

  protected override render(): TemplateResult {
    const hasTiles = this.#placed.length > 0;
    const state = dataState(this.status, hasTiles);
    const excess = word('tooMany', { count: formatNumber(MAX_TILES) });
    return html`${this.renderHeader(nothing, this.#renderLegend())}
      <div class="body ${state}">
        ${hasTiles ? this.#renderMap() : this.renderPlaceholder(state, 'block')}
      </div>
      ${this.#total > MAX_TILES ? html`<div part="notice" role="status">${excess}</div>` : nothing}
      ${this.renderNotice(state)}`;
  }
}
