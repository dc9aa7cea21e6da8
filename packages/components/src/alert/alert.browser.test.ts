import { expect } from 'chai';
import { html } from 'lit';
import { setWords } from '../index.js';
import { click, fixture, part, record, settle } from '../testing/index.js';
import './define.js';

describe('nemo-alert', () => {
  for (const [variant, role, name] of [
    ['error', 'alert', 'Error'],
    ['success', 'status', 'Success'],
    ['nonsense', 'status', 'Information'],
  ]) {
    it(`tells screen readers of ${variant}`, async () => {
      const alert = await fixture(
        html`<nemo-alert variant=${variant} message="News"></nemo-alert>`,
      );
      expect([part(alert, 'message').parentElement!.role, part(alert, 'icon').ariaLabel]).to.eql([
        role,
        name,
      ]);
    });
  }

  it('hides when dismissed', async () => {
    const alert = await fixture(html`<nemo-alert message="News" dismissible></nemo-alert>`);
    const closes = record(alert, 'nemo-close');
    await click(part(alert, 'close'));
    expect([closes.length, alert.checkVisibility()]).to.eql([1, false]);
  });

  it('takes its words from the table, even once drawn', async () => {
    const alert = await fixture(html`<nemo-alert message="News" dismissible></nemo-alert>`);
    for (const [text, shown] of [
      ['Schließen', 'Schließen'],
      [undefined, 'Dismiss'],
    ]) {
      setWords({ 'alert.dismiss': text });
      await settle();
      expect(part(alert, 'close').ariaLabel).to.equal(shown);
    }
  });
});
