import { expect } from 'chai';
import { html } from 'lit';
import { fixture, record, settle } from '../testing/index.js';
import type { NemoHtml } from './define.js';
import './define.js';

const draw = (content) =>
  fixture<NemoHtml>(html`<nemo-html unsafe .content=${content}></nemo-html>`);
const markupOf = (element) => element.shadowRoot.innerHTML.replace(/<!--.*?-->/g, '');

describe('nemo-html', () => {
  for (const [content, kept] of [
    ['<div class="w"><b>Hi</b></div>', '<div class="w"><b>Hi</b></div>'],
    ['<p onclick="x()">a</p><script>x()</script>', '<p>a</p>'],
    ['<a href="javascript:x()">a</a>', '<a rel="noopener noreferrer">a</a>'],
    ['<iframe src="/x"></iframe><form action="/x"><input></form><style>p{color:red}</style>', ''],
    ['<p style="color: red; position: fixed; background: url(/x)">a</p>', '<p style="color: red;'],
    ['', ''],
  ]) {
    it(`cleans ${content || 'nothing'}, whatever its attributes say`, async () => {
      const markup = markupOf(await draw(content));
      expect(kept!.endsWith(';') ? markup.slice(0, kept!.length) : markup).to.equal(kept);
      expect(markup).not.to.match(/url|fixed/);
    });
  }

  it('asks the page about each link and image', async () => {
    const element = await draw('');
    const asked = record(element, 'nemo-url');
    element.addEventListener('nemo-url', (event) => event.preventDefault());
    element.content = '<a href="/a">a</a><img src="/b" srcset="/c 2x">';
    await settle();
    expect(asked.map(({ detail }) => detail.url)).to.eql(['/a', '/b']);
    expect(markupOf(element)).not.to.match(/href|src/);
  });

  it('draws markup as it is once code says so', async () => {
    const element = await draw('<button onclick="void 0">a</button>');
    element.unsafe = true;
    await settle();
    expect(markupOf(element)).to.equal(element.content);
  });
});
