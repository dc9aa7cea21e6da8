import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { fixture, hover, part, press, record, until } from '../testing/index.js';
import './define.js';

const draw = (dir = 'ltr') =>
  fixture<any>(
    html`<nemo-split dir=${dir} width="516" height="100" sizes="1 4" min-size="50"
      ><div>a</div>
      <div>b</div></nemo-split
    >`,
  );
const widths = (split) => [...split.children].map((pane) => pane.offsetWidth);

describe('nemo-split', () => {
  it('follows a drag, and reports it once on release', async () => {
    const split = await draw();
    const changes = record(split, 'change');
    expect(widths(split)).to.eql([100, 400]);
    const { x, y } = part(split, 'handle').getBoundingClientRect();
    await hover([x + 8, y + 20]);
    await sendMouse({ type: 'down' });
    await hover([x + 58, y + 20]);
    await hover([x + 108, y + 20]);
    await sendMouse({ type: 'up' });
    await until(() => changes.length > 0);
    expect(widths(split)).to.eql([200, 300]);
    expect(changes.map(({ detail }) => detail.value)).to.eql([[40, 60]]);
  });

  it('resizes by keyboard, in the reading direction, and keeps the least size', async () => {
    const split = await draw('rtl');
    part(split, 'handle').focus();
    await press('ArrowLeft');
    expect(part(split, 'handle').ariaValueNow).to.equal('22');
    await press('End');
    expect(widths(split)).to.eql([450, 50]);
  });

  it('gives the room of a hidden pane to the rest', async () => {
    const split = await draw();
    split.children[0].hidden = true;
    await until(() => widths(split).join() === '0,516');
    expect(part(split, 'handle')).to.be.null;
  });
});
