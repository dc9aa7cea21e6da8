import { expect } from 'chai';
import { html } from 'lit';
import { click, fixture, part, press, record, settle, until } from '../testing/index.js';
import './define.js';

const roles = (code) =>
  [...code.shadowRoot.querySelectorAll('code span[class]:not(.line)')].map(
    (span) => `${span.className} ${span.textContent}`,
  );

describe('nemo-code', () => {
  it('colours JSON with no language, and keeps the text exactly', async () => {
    const content = '{"a": "<b>",\n\t"n": 1}';
    const code = await fixture(html`<nemo-code .content=${content}></nemo-code>`);
    expect(roles(code)).to.include.members(['property "a"', 'string "<b>"', 'number 1']);
    expect(part(code, 'code').textContent).to.equal(content);
  });

  it('has a grammar behind every language that it names', async () => {
    const names =
      'sh c cs css diff dockerfile go tf ini java json js lua md html py rb rhai sql toml tsx ts xml yml';
    for (const language of names.split(' ')) {
      const code = await fixture(
        html`<nemo-code
          language=${language}
          .content=${'# a\n+b = "c"; <d e="f"> {g: 1}\n'}
        ></nemo-code>`,
      );
      expect(roles(code), language).not.to.be.empty;
    }
  });

  it('shows an unknown language and very long code plain', async () => {
    const code = await fixture<any>(
      html`<nemo-code language="constructor" content="let a"></nemo-code>`,
    );
    expect(roles(code)).to.eql([]);
    Object.assign(code, { language: 'js', content: 'let a;\n'.repeat(15_000) });
    await settle();
    expect(roles(code)).to.eql([]);
  });

  it('copies the code without line numbers, also where the clipboard API is missing', async () => {
    const code = await fixture(html`<nemo-code line-numbers .content=${'a\nb'}></nemo-code>`);
    const copies = record(code, 'nemo-copy');
    const input = await fixture<any>(html`<textarea></textarea>`);
    Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true });
    await click(part(code, 'copy'));
    delete (navigator as any).clipboard;
    await until(() => copies.length === 1);
    input.focus();
    await press('Control+v');
    expect(input.value).to.equal('a\nb');
  });
});
