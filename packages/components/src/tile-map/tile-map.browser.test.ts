import { expect } from 'chai';
import { html } from 'lit';
import { click, expectAccessible, fixture, press, record } from '../testing/index.js';
import { all, texts, update } from '../testing/lists.js';
import './define.js';
import type { NemoTileMap } from './define.js';

async function map(properties): Promise<NemoTileMap> {
  const element = await fixture<NemoTileMap>(html`<nemo-tile-map width="600"></nemo-tile-map>`);
  await update(element, { tileSize: 50, ...properties });
  return element;
}

const tilesOf = (element) => all(element, '[part=tile]');
const styleOf = (node, name) => getComputedStyle(node)[name];

describe('nemo-tile-map', () => {
  it('places, sizes and turns tiles, and makes room for the turned ones', async () => {
    const turned = { x: 0, y: 2, width: 2, rotation: 90, rotationX: 0, rotationY: 2 };
    const element = await map({ tiles: [{ y: 0, width: 2 }, 'next', { y: 1 }, turned] });
    const frame = all(element, '.map')[0].getBoundingClientRect();
    const places = tilesOf(element).map((tile) => {
      const { left, top, width, height } = tile.getBoundingClientRect();
      return [left - frame.left, top - frame.top, width, height].map((n) => Math.round(n / 50));
    });
    expect(places).to.eql([
      [1, 0, 2, 1],
      [3, 0, 1, 1],
      [1, 1, 1, 1],
      [0, 2, 1, 2],
    ]);
    expect([frame.width, frame.height]).to.eql([200, 200]);
  });

  it('colours tiles by their live rows, in place, and names the rule', async () => {
    const element = await map({
      tiles: [{ id: 'db', color: '#224466' }, { id: 'web' }, { label: 'Free', ghost: true }],
      rules: [
        { name: 'Hot', matchers: 'heat > 70', colors: { color: '#777', defaultTextColor: '#888' } },
      ],
      data: [{ id: 'db', heat: 40 }],
      valueField: 'heat',
      unit: '°C',
      legend: true,
    });
    const [db] = tilesOf(element);
    expect(styleOf(db, 'backgroundColor')).to.equal('rgb(34, 68, 102)');
    await update(element, { data: { db: { heat: 81 } } });
    expect(styleOf(db, 'backgroundColor')).to.equal('rgb(119, 119, 119)');
    expect(db.ariaLabel).to.equal('db, 81°C, Hot');
    expect(texts(element, 'li')).to.eql(['Hot']);
    await expectAccessible(element);
  });

  it('lights the top of a keycap and colours each legend', async () => {
    const colors = { color: '#cccccc', textColors: { 6: '#003399' } };
    const element = await map({
      variant: 'keys',
      tiles: [{ labels: ['!', '', '', '', '', null, '1'] }],
      rules: { backgroundColor: '#101010', rules: [{ matchers: 'rotation == 0', colors }] },
    });
    expect(styleOf(all(element, '.face')[0], 'backgroundColor')).to.equal('rgb(251, 251, 251)');
    expect(all(element, 'bdi').map((legend) => styleOf(legend, 'color'))).to.eql([
      'rgb(0, 0, 0)',
      'rgb(0, 51, 153)',
    ]);
  });

  it('moves by direction, skips decals, and selects', async () => {
    const element = await map({
      tiles: [
        { label: 'a', y: 0 },
        { label: 'note', decal: true },
        'b',
        { label: 'c', y: 1, width: 3 },
      ],
    });
    const events = record(element, 'nemo-select');
    element.focus();
    await press('ArrowRight', 'Enter', 'ArrowDown', 'ArrowDown', 'Space');
    await click(tilesOf(element)[0]);
    expect(events.map(({ detail }) => detail.value)).to.eql(['b', 'c', 'a']);
    expect(texts(element, '[aria-selected=true]')).to.eql(['a']);
  });

  it('draws loose data, and says when there is none', async () => {
    const element = await map({
      data: [null, 7, { name: '<b>', width: -1, x: 'far', color: 'url(x)' }],
    });
    expect(texts(element, '[part=tile]')).to.eql(['', '7', '<b>']);
    await update(element, { data: null });
    expect(texts(element, '[part=placeholder]')).to.eql(['No data']);
  });
});
