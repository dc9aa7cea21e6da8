// One file, so that the site is built once and all its tests share a server and a browser.
import { afterAll, beforeAll, vi } from 'vitest';
import { describePages } from './testing/pages.js';
import { describePlayground } from './testing/playground.js';
import { describeReading } from './testing/reading.js';
import { buildSite, Site } from './testing/site.js';
import { describeStudio } from './testing/studio.js';

vi.setConfig({ maxConcurrency: 2 });
// The list of pages, and so of tests, comes from the build.
await buildSite();

const site = new Site();
beforeAll(() => site.start());
afterAll(() => site.stop());

describePages(site);
describeReading(site);
describePlayground(site);
describeStudio(site);
