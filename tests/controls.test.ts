import { describe, expect, it, onTestFinished } from 'vitest';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { embeddedMqtt } from './support/brokers.js';
import { folderWith } from './support/files.js';
import { serve, useBrowser } from './support/nemo.js';

const open = useBrowser();

/** An app with the sink `out`, and the device behind it. */
async function run(components: string, sinkOptions = '') {
  const device = { status: 200, received: [] as unknown[] };
  const host = await startStaticHost({
    files: {
      '/': pageWith('<nemo-app src="app.xml"></nemo-app>'),
      '/app.xml': `<sink name="out" type="http" url="/set" ${sinkOptions}/>${components}`,
      '/set': async (request, response) => {
        device.received.push(JSON.parse(Buffer.concat(await request.toArray()).toString()));
        response.writeHead(device.status).end();
      },
      '/tickets/7': (_request, response) => response.end('{"subject": "No sound"}'),
    },
  });
  onTestFinished(() => host.close());
  const app = await open(host.url);
  const press = (id: string, key: string) => app.page.locator(`#${id} input`).press(key);
  const report = (path: string, value: unknown) =>
    app.element.evaluate((element, args) => element.setData(...args), [path, value]);
  return { ...app, device, press, report };
}

describe('a control that publishes', () => {
  it("speaks a device's own words, through the gateway", async () => {
    const broker = await embeddedMqtt();
    await broker.start();
    const address = `type="mqtt" host="127.0.0.1" port="${broker.port}" topic="fan"`;
    const config = `<source name="fan" ${address}/>
      <sink name="out" ${address} field="state" payload-on="ON" payload-off="OFF"/>
      <switch id="fan" label="Fan" publish="out"/>`;
    const app = await open((await serve(folderWith({ 'app.xml': config }).path('app.xml'))).url);
    await app.data('status.fan.state').toBe('live');
    for (const state of ['ON', 'OFF']) {
      await app.click('fan');
      await app.data('fan.payload').toEqual({ state });
    }
  });

  it('sends 1 and 0 as numbers from the browser', async () => {
    const app = await run(
      '<switch id="a" label="A" publish="out"/>',
      'payload-on="1" payload-off="0"',
    );
    await app.press('a', 'Space');
    await expect.poll(() => app.device.received).toEqual([1]);
    await app.press('a', 'Space');
    await expect.poll(() => app.device.received).toEqual([1, 0]);
  });

  it('goes back to a state that the device reports again', async () => {
    const app = await run(`<switch id="a" label="A" publish="out" checked="\${data.fan == 'ON'}"/>
      <slider id="b" label="B" publish="out" bind-value="data.vent"/>`);
    await app.report('fan', 'OFF');
    await app.report('vent', 40);
    await app.property('b', 'value').toBe(40);
    await app.press('a', 'Space');
    await app.press('b', 'ArrowRight');
    await expect.poll(() => app.device.received).toHaveLength(2);
    await app.property('a', 'checked').toBe(true);
    await app.property('b', 'value').toBe(41);
    await app.report('fan', 'OFF');
    await app.report('vent', 40);
    await app.property('a', 'checked').toBe(false);
    await app.property('b', 'value').toBe(40);
  });

  it('takes back a choice that was not sent, but no typed text', async () => {
    const app = await run(`<switch id="a" label="A" publish="out"/>
      <slider id="b" label="B" publish="out" value="10"/>
      <slider id="c" label="C" publish="out" bind-value="data.vent"/><input id="d" publish="out"/>`);
    await app.report('vent', 40);
    const reply = app.page.waitForResponse('**/set');
    await app.press('b', 'ArrowRight');
    await reply;
    app.device.status = 500;
    await app.press('a', 'Space');
    await app.press('b', 'ArrowRight');
    await app.press('c', 'ArrowRight');
    await app.page.locator('#d input').fill('open');
    await app.press('d', 'Enter');
    await expect.poll(() => app.device.received).toHaveLength(5);
    await expect.poll(() => app.page.getByText('Not sent').count()).toBeGreaterThan(0);
    await app.property('a', 'checked').toBe(false);
    await app.property('b', 'value').toBe(11);
    await app.property('c', 'value').toBe(40);
    await app.property('d', 'value').toBe('open');
  });

  it('sends a number once for each change, and none that is out of range', async () => {
    const app = await run('<input id="a" type="number" label="A" max="30" publish="out"/>');
    const enter = async (text: string, key: string) => {
      await app.page.locator('#a input').fill(text);
      await app.press('a', key);
    };
    await enter('19.5', 'Enter');
    await expect.poll(() => app.device.received).toEqual([19.5]);
    await enter('300', 'Enter');
    await enter('', 'Enter');
    await enter('21', 'Tab');
    await expect.poll(() => app.device.received).toEqual([19.5, 21]);
  });
});

describe("an address that needs a table's selection", () => {
  it('says what it waits for, and then fetches the row', async () => {
    const app = await run(`<table id="list" data='[{"id": 7}]' selection="single">
        <binding source="data.picked" target="selected" mode="two_way"/>
      </table>
      <detail source="/tickets/\${data.picked[0]}" empty-text="Choose a ticket"/>
      <button id="close" label="Close" action="/tickets/\${data.picked[0]}/close"/>`);
    await app.page.getByText('Choose a ticket').waitFor();
    await app.click('close');
    await app.page.locator('nemo-toast').getByText('`data.picked.0` is needed').waitFor();
    await app.page.locator('#list').getByText('7').click();
    await app.page.getByText('No sound').waitFor();
  });
});
