import { expect } from 'chai';
import { html } from 'lit';
import { click, expectAccessible, fixture, press, record, until } from '../testing/index.js';
import { all, isInView, painted, scrollTo, texts, update } from '../testing/lists.js';
import './define.js';
import type { NemoLogs } from './define.js';

const numbered = (from, to) => Array.from({ length: to - from }, (_, at) => `line ${from + at}`);

async function logs(properties = {}): Promise<NemoLogs> {
  const element = await fixture<NemoLogs>(html`<nemo-logs></nemo-logs>`);
  await update(element, properties);
  return element;
}

async function write(element, lines) {
  element.write(lines);
  await element.updateComplete;
  await painted();
}

const messages = (element) => texts(element, '.message');
const inView = (element) =>
  all(element, '.message')
    .filter((line) => isInView(element, line))
    .map((line) => line.textContent);

describe('nemo-logs', () => {
  it('follows its end, in a window, and drops the oldest lines', async () => {
    const element = await logs({ maxLines: 500, title: 'Log', showLineNumbers: true });
    await write(element, numbered(1, 2001));
    await write(element, 'one\r\ntwo\n');
    expect(inView(element).slice(-3)).to.eql(['line 2000', 'one', 'two']);
    expect(messages(element).length).to.be.below(30);
    await scrollTo(element, { top: 0 });
    expect(texts(element, '.number')[0]).to.equal('1503');
    expect(texts(element, '.count')).to.eql(['500']);
    await expectAccessible(element);
  });

  it('colours records in a language, and leaves prose and ANSI colours alone', async () => {
    const data = ['{"level": "warn", "took": 12}', 'took 12 s', '\x1b[31m{"took": 1}'];
    const element = await logs({ data, language: 'json', filter: 'took' });
    element.style.setProperty('--nemo-syntax-number', 'rgb(1, 2, 3)');
    const numbers = () =>
      all(element, '.message span')
        .filter((span) => getComputedStyle(span).color === 'rgb(1, 2, 3)')
        .map((span) => span.textContent);
    await until(() => numbers().length > 0);
    expect(numbers()).to.eql(['12']);
    expect(messages(element)).to.eql([data[0], data[1], '{"took": 1}']);
    expect(texts(element, 'mark')).to.eql(['took', 'took', 'took']);
    await update(element, { language: undefined });
    expect(numbers()).to.eql([]);
  });

  it('yields when the reader scrolls up, holds their place, and offers the way back', async () => {
    const element = await logs({ maxLines: 500 });
    const toggles = record(element, 'nemo-toggle');
    await write(element, numbered(0, 500));
    await scrollTo(element, { top: 6000 });
    await write(element, numbered(500, 700));
    expect(inView(element)[0]).to.equal('line 300');
    await click(all(element, '.latest')[0]!);
    expect(inView(element).at(-1)).to.equal('line 699');
    expect(toggles.map(({ detail }) => detail.value.follow)).to.eql([false, true]);
  });

  it('follows again once the reader is back at the end', async () => {
    const element = await logs({ data: numbered(0, 500), follow: false });
    expect(inView(element)[0]).to.equal('line 0');
    await scrollTo(element, { top: 1e6 });
    expect(element.follow).to.equal(true);
  });

  it('goes on following when it grows', async () => {
    const element = await logs({ data: numbered(0, 500) });
    element.style.height = '500px';
    await write(element, 'newest');
    await until(() => inView(element).at(-1) === 'newest');
    expect(element.follow).to.equal(true);
  });

  it('holds still while paused, and then catches up', async () => {
    const element = await logs({ data: ['before'] });
    element.focus();
    await press('f');
    await write(element, 'during');
    expect(messages(element)).to.eql(['before']);
    await press('f');
    expect(messages(element)).to.eql(['before', 'during']);
  });

  it('keeps line numbers as a history slides, and starts over for other data', async () => {
    const history = numbered(1, 6).map((line) => ({ time: 1, line }));
    const element = await logs({
      data: history.slice(0, 3),
      showLineNumbers: true,
      filter: 'line',
    });
    await update(element, { data: history.slice(2) });
    expect(texts(element, '.line')).to.eql(['3line 3', '4line 4', '5line 5']);
    await update(element, { data: 'line x\nline y' });
    expect(texts(element, '.line')).to.eql(['1line x', '2line y']);
    element.clear();
    await element.updateComplete;
    expect(messages(element)).to.be.empty;
  });

  it('colours from tokens, keeps markup as text, and marks across colours', async () => {
    const element = await logs({ data: '\x1b[31m<b>ER\x1b[0mROR', filter: 'error' });
    element.style.setProperty('--nemo-color-danger', 'rgb(1, 2, 3)');
    expect(messages(element)).to.eql(['<b>ERROR']);
    expect(texts(element, 'mark')).to.eql(['ER', 'ROR']);
    expect(getComputedStyle(all(element, '.message > span')[0]!).color).to.equal('rgb(1, 2, 3)');
  });

  it('applies a named filter with the typed one, to new lines too', async () => {
    const filters = [{ name: 'Errors', key: 'e', pattern: 'ERROR|FATAL' }];
    const element = await logs({ filters, data: ['ERROR db', 'INFO db', 'FATAL disk'] });
    element.focus();
    await press('e');
    expect(messages(element)).to.eql(['ERROR db', 'FATAL disk']);
    await update(element, { filter: 'db' });
    await write(element, ['FATAL db', 'INFO db']);
    expect(messages(element)).to.eql(['ERROR db', 'FATAL db']);
  });

  it('wraps lines of any script without overlap, and still ends at the end', async () => {
    const data = numbered(0, 300).map(
      (line, at) => `${line} ${['', 'word ', '漢字'][at % 3]!.repeat(40)}`,
    );
    const element = await logs({ data, wrap: true, width: 400 });
    await until(() => inView(element).at(-1)?.startsWith('line 299'));
    await scrollTo(element, { top: 3000 });
    const boxes = all(element, '.line').map((line) => line.getBoundingClientRect());
    expect(boxes.some(({ height }) => height > 40)).to.equal(true);
    boxes.slice(1).forEach(({ top }, at) => expect(top).to.equal(boxes[at]!.bottom));
  });

  it('cuts an endless line', async () => {
    expect(messages(await logs({ data: ['x'.repeat(1e6)] }))[0]).to.have.length(10_001);
  });
});
