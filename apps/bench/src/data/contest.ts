/** Bundles the contestants' pages, opens them in one browser and lets them take turns. */
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { build, mergeConfig, type Rolldown } from 'vite';
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { browserBundle } from '../../../../scripts/support/bundle.js';
import { startStaticHost } from '../../../../scripts/support/static-host.js';

const PAGES = fileURLToPath(new URL('pages/', import.meta.url));
/** Peers need inline styles. None may reach another host, as one does to report its use. */
const CSP = "default-src 'self' 'unsafe-inline' data:";

/** Times by step and contestant. */
type Results = Record<string, Record<string, number>>;
export type Pages = Record<string, Page>;

/** The script and the page of each name, by path. */
async function bundle(names: string[]): Promise<Record<string, string>> {
  const input = Object.fromEntries(names.map((name) => [name, `${PAGES}${name}.ts`]));
  const overrides = { logLevel: 'error', build: { write: false } };
  const [{ output }] = (await build(mergeConfig(browserBundle(input, ''), overrides))) as [
    Rolldown.RolldownOutput,
  ];
  return Object.fromEntries([
    ...output.flatMap((file) => (file.type === 'chunk' ? [[`/${file.fileName}`, file.code]] : [])),
    ...names.map((name) => [
      `/${name}.html`,
      `<!doctype html><body><script type="module" src="/${name}.js"></script>`,
    ]),
  ]);
}

/** Opens `pages/<name>.ts` (a name may end in a query) for each contestant, and runs the contest. */
export async function contest(
  contestants: Record<string, string>,
  run: (pages: Pages) => Promise<void>,
): Promise<void> {
  const files = await bundle(Object.values(contestants).map((name) => name.split('?')[0]!));
  const host = await startStaticHost({ files, csp: CSP });
  const browser = await launchBrowser(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  try {
    const pages: Pages = {};
    for (const [label, name] of Object.entries(contestants)) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.on('pageerror', (error) => console.error(`${label}: ${error.message}`));
      await page.goto(new URL(name.replace(/\?|$/, '.html$&'), host.url).href);
      pages[label] = page;
    }
    await run(pages);
  } finally {
    await browser.close();
    await host.close();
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
async function takeTurns(
  rounds: number,
  runs: Record<string, () => Promise<Record<string, number>>>,
): Promise<Results> {
  const samples: Record<string, Record<string, number[]>> = {};
  for (let round = 0; round <= rounds; round++) {
    for (const [label, run] of Object.entries(runs)) {
      const times = await run();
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

export function race(pages: Pages, name: string, size: number, rounds: number): Promise<Results> {
  const runs = Object.entries(pages).map(([label, page]) => [label, () => trial(page, name, size)]);
  return takeTurns(rounds, Object.fromEntries(runs));
}

export function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}

/** Prints times beside the target: for each step a share of the rival's time, or the best peer's. */
export function printRace(
  title: string,
  results: Results,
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

/** Prints how much longer a trial's steps take with ten times the data. The sizes take turns. */
export async function printGrowth(page: Page, name: string, size: number): Promise<void> {
  const results = await takeTurns(5, {
    small: () => trial(page, name, size),
    large: () => trial(page, name, size * 10),
  });
  const rows = Object.entries(results).map(([step, { small, large }]) => {
    const times = Number((large! / small!).toFixed(1));
    return [step, { small, large, times, result: verdict(times <= 12) }];
  });
  console.log('\nTen times the data (ms; at most twelve times as long)');
  console.table(Object.fromEntries(rows));
}
