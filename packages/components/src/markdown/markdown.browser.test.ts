import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part, record, settle } from '../testing/index.js';
import './define.js';

const draw = (content, onUrl = undefined) =>
  fixture<any>(html`<nemo-markdown .content=${content} @nemo-url=${onUrl}></nemo-markdown>`);
const all = (markdown, selector) => [...markdown.shadowRoot.querySelectorAll(selector)];
const elsewhere = 'http://127.0.0.1:9/chart.png';

describe('nemo-markdown', () => {
  it('draws the indented text written inside it', async () => {
    const markdown = await fixture(
      html`<nemo-markdown
        >${'\n    ## Title\n\n    3. a &amp; b &#x41; \\* `&lt;`\n  '}</nemo-markdown
      >`,
    );
    expect([part(markdown, 'h2').textContent, part<any>(markdown, 'list').start]).to.eql([
      'Title',
      3,
    ]);
    expect(part(markdown, 'list').innerText).to.equal('a & b A * &lt;');
  });

  it('keeps HTML as text, and drops links that would run script', async () => {
    const tag = '<img src=x onerror=alert(1)>';
    const links = [
      'javascript:alert(1)',
      'jav&#x61;script:alert(1)',
      'java&#9;script:alert(1)',
      'data:text/html,x',
    ];
    const markdown = await draw(
      `${tag}\n\n${links.map((url) => `[x](${url}) ![y](${url})`).join(' ')}`,
    );
    expect(all(markdown, 'img, a')).to.eql([]);
    expect(markdown.shadowRoot.textContent).to.contain(tag);
  });

  it('links to an image on another host until that host is allowed', async () => {
    const markdown = await draw(`![chart](${elsewhere})`);
    expect(all(markdown, 'img, a').map((node) => [node.localName, node.target, node.rel])).to.eql([
      ['a', '_blank', 'noopener noreferrer'],
    ]);
    markdown.imageHosts = ['127.0.0.1:9'];
    await markdown.updateComplete;
    expect(all(markdown, 'img').map((image) => image.src)).to.eql([elsewhere]);
  });

  it('lets the page refuse or replace each URL, also one that came while it was off the page', async () => {
    const markdown = await draw('', (event) => {
      if (event.detail.url.startsWith('/secret')) event.preventDefault();
      else event.detail.url = `/out${event.detail.url}`;
    });
    const parent = markdown.parentElement;
    markdown.remove();
    markdown.content = '![a](/secret.png) [b](/secret) [c](/open)';
    await markdown.updateComplete;
    expect(all(markdown, 'img, a')).to.eql([]);
    parent.append(markdown);
    await settle();
    expect(all(markdown, 'img, a').map((link) => link.pathname)).to.eql(['/out/open']);
  });

  it('leaves finished blocks alone while text streams in', async () => {
    const markdown = await draw('First [link](/a).\n\n```js\nlet a');
    const asked = record(markdown, 'nemo-url');
    const [paragraph, block] = all(markdown, 'p, nemo-code');
    markdown.streaming = true;
    for (const piece of [' = 1;\n``', '`\n\nSo **very', ' good**.\n\nEnd']) {
      markdown.content += piece;
      await markdown.updateComplete;
      expect(markdown.shadowRoot.textContent).not.to.contain('*');
    }
    expect([paragraph.isConnected, block.isConnected, block.content]).to.eql([
      true,
      true,
      'let a = 1;',
    ]);
    expect([asked.length, markdown.ariaBusy, part(markdown, 'strong').textContent]).to.eql([
      0,
      'true',
      'very good',
    ]);
  });
});
