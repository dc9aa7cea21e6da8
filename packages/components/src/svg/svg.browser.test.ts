import { expect } from 'chai';
import { html } from 'lit';
import { deepElements, fixture, hover, part, press, record, settle } from '../testing/index.js';
import './define.js';

const draw = (content) => fixture<any>(html`<nemo-svg .content=${content}></nemo-svg>`);
const find = (host, selector) => deepElements(host).find((node) => node.matches(selector)) as any;
const drawing = (host) => host.shadowRoot.querySelector('.canvas').shadowRoot;

describe('nemo-svg', () => {
  it('draws markup with no xmlns, keeps its styles to itself and scales it', async () => {
    const host =
      await draw(`<?xml version="1.0"?><svg width="20" height="10"><style><![CDATA[ .a { fill: #00f } ]]></style>
    <defs><linearGradient id="title"/></defs><rect id="r" class="a" style="stroke: url(#title)" width="5" height="5"/><use href="#r"/><text>a style=b</text></svg>`);
    const { fill, stroke } = getComputedStyle(find(host, 'rect'));
    expect([fill, stroke, find(host, 'linearGradient').id]).to.eql([
      'rgb(0, 0, 255)',
      'url("#title")',
      'title',
    ]);
    expect([find(host, 'use').getBBox().width, find(host, 'text').textContent]).to.eql([
      5,
      'a style=b',
    ]);
    host.width = 200;
    await settle();
    expect(host.offsetHeight).to.equal(100);
  });

  it('removes what could run, fetch or leave its box', async () => {
    const host = await fixture<any>(
      html`<nemo-svg @nemo-url=${(event) => event.preventDefault()}></nemo-svg>`,
    );
    host.content = String.raw`<svg onload="leak()"><script>leak()</script><a href="javascript:leak()"><circle r="4"/></a>
    <style>@import "/leak"; @font-face { src: url(/leak) } :host { position: fixed; --x: url(/leak) }
    rect { fill: \75rl(/leak); mask: image-set("/leak" 1x); & b { cursor: url(/leak), auto } }</style>
    <foreignObject><img src="/leak"></foreignObject><image href="/leak"/><use xlink:href="/leak#a"/>
    <filter><feImage href="/leak"/></filter><set attributeName="href" to="/leak"/>
    <rect fill="url(/leak#a)" mask="\75rl(/leak)" style="background: url(/leak)"><animate attributeName="fill" values="red;url(/leak#a)"/></rect></svg>`;
    await settle();
    const root = drawing(host);
    const css = [...root.adoptedStyleSheets[1].cssRules].map((rule) => rule.cssText).join();
    expect(root.innerHTML + css).not.to.match(/leak|fixed/);
    expect(root.querySelectorAll('circle, rect')).to.have.length(2);
  });

  it('refuses a drawing that repeats itself into billions of shapes', async () => {
    const level = (at) => `<g id="g${at}">${`<use href="#g${at + 1}"/>`.repeat(10)}</g>`;
    const host = await draw(`<svg>${[0, 1, 2, 3, 4, 5, 6, 7, 8].map(level).join('')}</svg>`);
    expect(part(host, 'fallback').textContent).to.contain('too many shapes');
  });

  it('takes src over content, and says why a file failed', async () => {
    const host = await draw('<svg><rect/></svg>');
    host.src = URL.createObjectURL(new Blob(['<svg><circle/></svg>']));
    await settle();
    expect(drawing(host).querySelector('svg > *').localName).to.equal('circle');
    host.src = '/missing.svg';
    await settle();
    expect(part(host, 'fallback').textContent).to.contain('404');
  });

  it('reports the pointer, and can be pressed by keyboard', async () => {
    await hover([700, 500]);
    const host = await fixture(
      html`<nemo-svg
        interactive
        label="Pump"
        width="40"
        .content=${'<svg viewBox="0 0 1 1"></svg>'}
      ></nemo-svg>`,
    );
    const [hovers, clicks] = [record(host, 'nemo-hover'), record(host, 'click')];
    await hover(host);
    await hover([700, 500]);
    part(host, 'frame').focus();
    await press('Space');
    expect([hovers.map(({ detail }) => detail.value), clicks.length]).to.eql([
      ['hover', 'hover_end'],
      1,
    ]);
  });
});
