import { sendMouse } from '@web/test-runner-commands';
import { Chart } from 'chart.js';
import { expect } from 'chai';
import { html } from 'lit';
import {
  click,
  expectAccessible,
  fixture,
  hover,
  part,
  press,
  record,
  until,
} from '../testing/index.js';
import { all, painted, texts, update } from '../testing/lists.js';
import './define.js';
import type { NemoChart } from './define.js';
import { FAMILIES } from './types.js';

const months = [
  { month: 'Jan', web: '120', app: 30, open: 1, high: 9, low: 0, close: 5 },
  { month: 'Feb', web: null, app: 50, open: 5, high: 8, low: 2, close: 3 },
  { month: 'Mar', web: 1800, app: 40, open: 3, high: 7, low: 1, close: 6 },
];
const START = Date.UTC(2026, 2, 9, 14);
const readings = (count) =>
  Array.from({ length: count }, (_, at) => ({ time: START + at * 1000, load: at % 10 }));

async function chart(properties = {}): Promise<NemoChart> {
  const element = await fixture<NemoChart>(html`<nemo-chart></nemo-chart>`);
  await Object.assign(element, { data: months, yFields: ['web', 'app'], ...properties })
    .updateComplete;
  return element;
}

const canvasOf = (element) => all(element, 'canvas')[0] as HTMLCanvasElement;
const drawn = (element): any => Chart.getChart(canvasOf(element));
const tickLabels = (element, axis) => drawn(element).scales[axis].ticks.map(({ label }) => label);

/** How many pixels have exactly this colour, whatever their opacity. */
function pixelsOf(element, [red, green, blue]: number[]): number {
  const canvas = canvasOf(element);
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === red && data[at + 1] === green && data[at + 2] === blue && data[at + 3])
      count++;
  }
  return count;
}

function countDrawings(element): () => number {
  let count = 0;
  const instance = drawn(element);
  const draw = instance.draw.bind(instance);
  instance.draw = () => (count++, draw());
  return () => count;
}

describe('nemo-chart', () => {
  for (const type of Object.keys(FAMILIES)) {
    it(`draws a ${type} chart in the theme's colours, reads it by keys, and survives odd data`, async () => {
      const element = await chart({ data: [] });
      for (const role of ['chart-1', 'danger-fill'])
        element.style.setProperty(`--nemo-color-${role}`, '#ff00ff');
      await Object.assign(element, {
        type,
        yFields: undefined,
        data: months,
        spanGaps: true,
        sizeField: 'app',
      }).updateComplete;
      await until(() => drawn(element));
      expect(pixelsOf(element, [255, 0, 255])).to.be.above(20);
      part(element, 'plot').focus();
      await press('ArrowRight');
      expect(part(element, 'tooltip').textContent).to.match(/\d/);

      for (const data of [
        [null, 3, { month: {}, web: NaN }, months[0]],
        [months[0]],
        { a: 0 },
        [{ a: -1e308 }, { a: 1e308 }],
      ]) {
        await update(element, { data });
        expect(part(element, 'placeholder')?.textContent ?? 'No data').to.equal('No data');
      }
    });
  }

  it('has drawn when updateComplete resolves, with text as numbers and blanks as gaps', async () => {
    const element = await chart({ unit: 'ms', thresholds: [2400] });
    expect(drawn(element).data.datasets[0].data.map(({ y }) => y)).to.eql([120, NaN, 1800]);
    expect(tickLabels(element, 'x')).to.eql(['Jan', 'Feb', 'Mar']);
    expect(tickLabels(element, 'y').at(-1)).to.equal('2.5k ms');
  });

  it('gives screen readers the data as a table, and speaks each point', async () => {
    const element = await chart({ title: 'Visits' });
    expect(texts(element, 'tbody tr')).to.eql(['Jan 12030', 'Feb no value50', 'Mar 1,80040']);
    part(element, 'plot').focus();
    await press('End', 'ArrowLeft');
    expect(texts(element, '[role=status]')).to.eql(['Feb: web no value, app 50']);
    await expectAccessible(element);
  });

  it('shows all series under the pointer, reports a click, and hides a series from the legend', async () => {
    const element = await chart({ type: 'clustered_column_chart' });
    const selects = record(element, 'nemo-select');
    await hover(part(element, 'plot'));
    expect(texts(element, '[part=tooltip]')).to.eql(['Feb web – app 50']);
    await click(part(element, 'plot'));
    expect(selects[0]!.detail.value).to.deep.include({ label: 'Feb' });
    await click(all(element, '[part=legend] button')[0]!);
    expect(drawn(element).data.datasets.map(({ data }) => data)).to.eql([[30, 50, 40]]);
  });

  it('hands Chart.js no more than the width needs, with the peak and the outage', async () => {
    const data = readings(100_000).filter((_, at) => at < 40_000 || at > 45_000);
    data[777]!.load = 99;
    const element = await chart({ type: 'area', data, yFields: undefined, timeZone: 'UTC' });
    const points = drawn(element).data.datasets[0].data;
    expect(points.length).to.be.below(element.offsetWidth * 2 + 4);
    expect(points.filter(({ y }) => y === 99 || Number.isNaN(y))).to.have.length(2);
    expect(tickLabels(element, 'x')).to.include.members(['18:00', 'Mar 10']);
    await until(() => texts(element, 'caption')[0]?.includes('94,999'));
    expect(all(element, 'tbody tr').length).to.be.within(10, 70);
  });

  it('lets a reader step through every point of a long series', async () => {
    const element = await chart({ data: readings(100_000), yFields: undefined });
    const selects = record(element, 'nemo-select');
    part(element, 'plot').focus();
    await press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(selects[0]!.detail.value.values).to.eql({ load: 3 });
  });

  it('draws a dense line with its peak and its outage', async () => {
    const data = readings(100_000).filter((_, at) => at < 40_000 || at > 45_000);
    data[777]!.load = 99;
    const element = await chart({ data, yFields: undefined });
    const { scales, ctx } = drawn(element);
    const isInked = (second, value) => {
      const [x, y] = [
        scales.x.getPixelForValue(START + second * 1000),
        scales.y.getPixelForValue(value),
      ];
      return ctx.getImageData(x - 1, y, 3, 1).data.includes(0x92);
    };
    expect([isInked(777, 95), isInked(20_000, 95)]).to.eql([true, false]);
    expect([isInked(20_000, 5), isInked(42_500, 5)]).to.eql([true, false]);
  });

  it('zooms by dragging and by keys, keeps the zoom through new data, and resets', async () => {
    const element = await chart({ data: readings(1000), yFields: undefined });
    const zooms = record(element, 'nemo-zoom');
    const span = () => drawn(element).scales.x.max - drawn(element).scales.x.min;
    await sendMouse({ type: 'move', position: [200, 100] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [400, 100] });
    await sendMouse({ type: 'up' });
    await update(element, { data: readings(1001) });
    const { from, to } = zooms[0]!.detail.value;
    expect(span())
      .to.equal(to - from)
      .and.to.be.within(200_000, 350_000);
    await press('=');
    expect(span()).to.be.closeTo((to - from) / 2, 1);
    await click(all(element, '.reset')[0]!);
    expect(span()).to.equal(1_000_000);
  });

  it('draws once a frame, in place', async () => {
    const element = await chart();
    await painted();
    const [instance, drawings] = [drawn(element), countDrawings(element)];
    for (let at = 0; at < 20; at++) {
      element.data = [{ month: 'Jan', web: at }];
      await Promise.resolve();
      await Promise.resolve();
    }
    await element.updateComplete;
    expect(drawings()).to.equal(1);
    expect(drawn(element)).to.equal(instance);
    expect(instance.data.datasets[0].data[0].y).to.equal(19);
  });

  it('does not draw off screen, and catches up when printed or seen', async () => {
    const element = await chart();
    element.style.marginTop = '5000px';
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(element));
    await painted();
    const drawings = countDrawings(element);
    await update(element, { data: [{ month: 'Jan', web: 7 }] });
    expect(drawings()).to.equal(0);
    dispatchEvent(new Event('beforeprint'));
    expect(drawings()).to.equal(1);
    await update(element, { data: [{ month: 'Jan', web: 8 }] });
    element.style.marginTop = '';
    await until(() => drawn(element).data.datasets[0].data[0].y === 8);
  });

  it('repaints when a token or the mode changes on an ancestor', async () => {
    const element = await chart({ type: 'column' });
    await painted();
    element.parentElement!.style.colorScheme = 'dark';
    await until(() => pixelsOf(element, [0x39, 0xd6, 0xd7]) > 100);
    element.parentElement!.style.setProperty('--nemo-color-chart-1', 'color(srgb 1 0 0)');
    await until(() => pixelsOf(element, [255, 0, 0]) > 100);
  });

  it('takes its size from its box, shrinking and growing, and lets go when removed', async () => {
    const element = await chart();
    expect(element.offsetHeight).to.equal(36 - 4 + 250);
    for (const width of [300, 500]) {
      element.width = width;
      await until(() => drawn(element).width === width);
    }
    const parent = element.parentElement!;
    element.remove();
    expect(drawn(element)).to.equal(undefined);
    parent.append(element);
    await until(() => drawn(element)?.width === 500);
  });

  it('says when there is nothing to draw, or no such type', async () => {
    const element = await chart({ yFields: ['absent'] });
    expect(part(element, 'placeholder').textContent).to.equal('No data');
    await update(element, { type: 'sankey' });
    expect(part(element, 'placeholder').textContent).to.contain('"sankey"');
  });
});
