/** Bundles the contestants' pages, opens them in one browser and lets them take turns. */
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { build, defaultClientConditions, type Rolldown } from 'vite';
import { launchBrowser } from '../../../../scripts/support/browser.js';

const PAGES = fileURLToPath(new URL('pages/', import.meta.url));
/** Requests are answered from memory and all others refused, so no peer can report its use. */
const ORIGIN = 'http://127.0.0.1';

export type Pages = Record<string, Page>;

async function bundle(names: string[]): Promise<Map<string, string | Uint8Array>> {
  const input = readdirSync(PAGES).filter((file) => names.includes(file.replace('.ts', '')));
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['nemo-source', ...defaultClientConditions] },
    build: {
      write: false,
      minify: !process.env.PROFILE,
      rolldownOptions: {
        input: input.map((file) => PAGES + file),
        output: { entryFileNames: '[name].js' },
      },
    },
  })) as Rolldown.RolldownOutput;
  return new Map(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
}

/** Opens `pages/<name>.ts` for each contestant, runs the contest, and closes the browser. */
export async function contest(
  contestants: Record<string, string>,
  run: (pages: Pages) => Promise<void>,
): Promise<void> {
  const files = await bundle(Object.values(contestants));
  const browser = await launchBrowser(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  try {
    const pages: Pages = {};
    for (const [label, name] of Object.entries(contestants)) {
      const page = (pages[label] = await browser.newPage({
        viewport: { width: 1280, height: 720 },
      }));
      page.on('pageerror', (error) => console.error(`${label}: ${error.message}`));
      await page.route('**', (route) => {
        const { origin, pathname } = new URL(route.request().url());
        const file = files.get(pathname);
        if (origin !== ORIGIN) return route.abort();
        if (file) return route.fulfill({ contentType: 'text/javascript', body: Buffer.from(file) });
        const body = `<!doctype html><body><script type="module" src="/${name}.js"></script>`;
        return route.fulfill({ contentType: 'text/html', body });
      });
      await page.goto(ORIGIN);
    }
    await run(pages);
  } finally {
    await browser.close();
  }
}

/** Runs one of the trials that a page offers. */
export function trial<Result>(page: Page, name: string, size?: number): Promise<Result> {
  return page.evaluate(`trials.${name}(${size})`);
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length * share)]!;
}

/** The median time of each step of a trial, by step and contestant. The first round only warms up. */
export async function race(
  pages: Pages,
  name: string,
  size: number,
  rounds: number,
): Promise<Record<string, Record<string, number>>> {
  const samples: Record<string, Record<string, number[]>> = {};
  for (let round = 0; round <= rounds; round++) {
    for (const [label, page] of Object.entries(pages)) {
      const times = await trial<Record<string, number>>(page, name, size);
      if (round === 0) continue;
      for (const [step, time] of Object.entries(times))
        ((samples[step] ??= {})[label] ??= []).push(time);
    }
  }
  const medians = (byLabel: Record<string, number[]>): Record<string, number> =>
    Object.fromEntries(
      Object.entries(byLabel).map(([label, times]) => [label, Math.round(percentile(times, 0.5))]),
    );
  return Object.fromEntries(
    Object.entries(samples).map(([step, byLabel]) => [step, medians(byLabel)]),
  );
}

export function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}

/** Prints times beside the target: for each step a share of the rival's time, or the best peer's. */
export function printRace(
  title: string,
  results: Record<string, Record<string, number>>,
  shares: Record<string, number>,
  rival?: string,
): void {
  console.log(`\n${title} (ms from the call to the painted frame, medians)`);
  const rows = Object.entries(results).map(([step, { Nemo, ...peers }]) => {
    const target = (rival ? peers[rival]! : Math.min(...Object.values(peers))) * shares[step]!;
    return [step, { Nemo, ...peers, target, result: verdict(Nemo! <= target) }];
  });
  console.table(Object.fromEntries(rows));
}

/** Prints how smooth each run of frames was, beside the target of 95% under 20 ms. */
export function printFrames(title: string, runs: Record<string, number[]>): void {
  console.log(`\n${title} (ms between frames)`);
  const rows = Object.entries(runs).map(([name, frames]) => {
    const smooth = (frames.filter((time) => time < 20).length / frames.length) * 100;
    const [p50, p95] = [0.5, 0.95].map((share) => Number(percentile(frames, share).toFixed(1)));
    return [
      name,
      {
        frames: frames.length,
        p50,
        p95,
        '% under 20': Number(smooth.toFixed(1)),
        result: verdict(smooth >= 95),
      },
    ];
  });
  console.table(Object.fromEntries(rows));
}
