import { expect } from 'chai';
import { html } from 'lit';
import '../label/define.js';
import type { NemoLabel } from '../label/define.js';
import { fixture } from '../testing/index.js';
import { define } from './define.js';
import { NemoElement } from './nemo-element.js';

describe('the common properties', () => {
  const label = async (properties: Partial<Record<keyof NemoLabel, unknown>>) => {
    const element = await fixture<NemoLabel>(html`<nemo-label text="Load"></nemo-label>`);
    await Object.assign(element, properties).updateComplete;
    return element;
  };

  it('write nothing while unset', async () => {
    expect((await label({})).getAttributeNames()).to.eql(['text']);
  });

  it('let a side beat an axis, and an axis the plain form', async () => {
    const element = await label({ padding: 1, paddingX: 2, paddingLeft: 0, marginY: '1em' });
    expect(getComputedStyle(element).padding).to.equal('1px 2px 1px 0px');
    expect(getComputedStyle(element).margin).to.equal('14px 0px');
  });

  it('mirror left and right in right-to-left text', async () => {
    const element = await label({ dir: 'rtl', borderLeft: 3 });
    expect(getComputedStyle(element).borderWidth).to.equal('0px 3px 0px 0px');
  });

  it('count padding and border in a size', async () => {
    const element = await label({ width: 120, height: '60', padding: 10, border: 2 });
    expect([element.offsetWidth, element.offsetHeight]).to.eql([120, 60]);
  });

  for (const [background, expected] of [
    ['theme.red', 'rgb(190, 34, 42)'],
    ['theme.text_muted', 'rgb(86, 98, 110)'],
    ['FF6600', 'rgb(255, 102, 0)'],
    ['#FF660080', 'rgba(255, 102, 0, 0.5)'],
    ['theme.nonsense', 'rgba(0, 0, 0, 0)'],
    ['url(/beacon.png)', 'rgba(0, 0, 0, 0)'],
    [{ not: 'text' }, 'rgba(0, 0, 0, 0)'],
  ]) {
    it(`read the colour ${JSON.stringify(background)}`, async () => {
      expect(getComputedStyle(await label({ background })).backgroundColor).to.equal(expected);
    });
  }

  it('take tokens from any ancestor', async () => {
    const element = await label({ rounded: 'xl', background: 'theme.primary' });
    element.parentElement!.style.setProperty('--nemo-radius', '3px');
    element.parentElement!.style.setProperty('--nemo-color-primary', 'rgb(1, 2, 3)');
    expect(getComputedStyle(element).borderRadius).to.equal('6px');
    expect(getComputedStyle(element).backgroundColor).to.equal('rgb(1, 2, 3)');
  });

  it("undo what they wrote, and keep the page's own inline styles", async () => {
    const element = await label({ padding: 8, flex: 2, visible: false });
    element.style.opacity = '0.5';
    expect(element.checkVisibility()).to.be.false;
    await Object.assign(element, { padding: undefined, flex: null, visible: true }).updateComplete;
    expect(element.style.cssText).to.equal('opacity: 0.5;');
  });

  it('keep values that were set before the tag was defined', async () => {
    const element = await fixture<any>(html`<late-box .width=${50} .span=${2}></late-box>`);
    customElements.define('late-box', class extends NemoElement {});
    await element.updateComplete;
    expect([element.offsetWidth, element.getAttribute('span')]).to.eql([50, '2']);
    await Object.assign(element, { width: 70, span: undefined }).updateComplete;
    expect([element.offsetWidth, element.getAttribute('span')]).to.eql([70, null]);
  });

  it('hide with visible="false" in HTML', async () => {
    const element = await fixture(html`<nemo-label text="Load" visible="false"></nemo-label>`);
    expect(element.checkVisibility()).to.be.false;
  });
});

describe('define', () => {
  it('keeps the first class of a tag, and warns once if that is of another version', () => {
    const first = customElements.get('nemo-label');
    customElements.define(
      'nemo-older',
      Object.assign(class extends HTMLElement {}, { version: '0.0.1' }),
    );
    const { warn } = console;
    const warnings: string[] = [];
    console.warn = (text) => warnings.push(text);
    try {
      for (const tag of ['nemo-label', 'nemo-older', 'nemo-older'] as const)
        define(tag, class extends HTMLElement {});
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<nemo-older> 0.0.1');
    expect(customElements.get('nemo-label')).to.equal(first);
  });
});
