import { expect } from 'chai';
import { expectAccessible } from '../testing/axe.js';
import './define.js';

async function mount(id: string) {
  const box = Object.assign(document.createElement('div'), { id });
  const picker = Object.assign(document.createElement('nemo-theme-picker'), { for: id });
  picker.setAttribute('themes', 'nord, no-such-theme');
  box.append(picker);
  document.body.append(box);
  const atOnce = box.style.getPropertyValue('--nemo-color-background');
  await picker.updateComplete;
  const choose = (index: number) =>
    new Promise((resolve) => {
      picker.addEventListener('change', (event) => resolve(event.detail.value), { once: true });
      picker.shadowRoot.querySelectorAll('input')[index].click();
    });
  return { box, picker, atOnce, choose };
}

describe('nemo-theme-picker', () => {
  afterEach(() => {
    document.querySelector('div:has(> nemo-theme-picker)')?.remove();
    localStorage.clear();
  });

  it('themes its target, and has the choice back before anything is fetched', async () => {
    const first = await mount('shop');
    const names = [...first.picker.shadowRoot.querySelectorAll('.name')];
    expect(names.map((name) => name.textContent)).to.eql(['Default', 'Nord']);
    await expectAccessible(first.picker);
    expect(await first.choose(1)).to.eql({ name: 'nord', mode: 'system' });
    first.box.remove();

    const second = await mount('shop');
    expect(second.atOnce).to.equal('light-dark(#eceff4,#2e3440)');
    await second.choose(0);
    expect(second.box.style.getPropertyValue('--nemo-color-background')).to.equal('');
  });

  it("says when it cannot save, and leaves a later release's data alone", async () => {
    localStorage.setItem('nemo-theme:#later', '{"version":2}');
    const { picker, choose } = await mount('later');
    await choose(1);
    await picker.updateComplete;
    expect(picker.shadowRoot.querySelector('[role=status]').textContent).to.contain('not save');
    expect(localStorage.getItem('nemo-theme:#later')).to.equal('{"version":2}');
  });
});
