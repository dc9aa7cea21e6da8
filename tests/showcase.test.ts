import { cpus, hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { repository } from '../scripts/support/run.js';
import { freePort } from './support/brokers.js';
import { serve, useBrowser } from './support/nemo.js';

const open = useBrowser();
const example = (name: string) => join(repository, 'apps/examples', name, 'app.xml');

describe('the live examples', () => {
  it("show this machine's own load, processes and files", async () => {
    const server = await serve(example('machine'));
    const app = await open(server.url);
    await app
      .data('load')
      .toMatchObject({ host: hostname(), cores: cpus().length, cpu: expect.any(Number) });
    await app
      .property('busiest', 'data')
      .toContainEqual(expect.objectContaining({ pid: server.child.pid }));
    await app.page.getByText('Files', { exact: true }).click();
    await app
      .property('file_table', 'data')
      .toContainEqual(expect.objectContaining({ path: 'package.json' }));
    await app.diagnostics().toEqual([]);
    expect(app.faults).toEqual([]);
  });

  it('show a simulated fleet whose thermostat publishes back', async () => {
    const app = await open(
      (await serve(example('fleet'), ['--var', `port=${await freePort()}`])).url,
    );
    await app.page.getByText('Simulated data').waitFor();
    await app.property('sensors', 'data').toHaveLength(6);
    await app.property('target', 'value').toBe(21);
    await app.page.locator('#target input').press('ArrowRight');
    await app.data('summary.payload.target').toBe(22);
    await app.diagnostics().toEqual([]);
  });
});
