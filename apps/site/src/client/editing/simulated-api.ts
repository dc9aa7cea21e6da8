// A static host has no live data, so the site's apps are given these answers through their `fetch`.
import { siteUrl } from '../shell/dom.js';

const POINTS = 90;

/** A smooth wander between -1 and 1 that depends only on the time, so that answers join up. */
function wander(second: number, seed: number): number {
  const wave = (period: number): number => Math.sin(second / period + seed * period);
  return 0.55 * wave(9.7) + 0.28 * wave(3.9) + 0.11 * wave(1.3) + 0.06 * wave(0.47);
}

function load(now: number): object[] {
  return Array.from({ length: POINTS }, (_, index) => {
    const second = now - POINTS + 1 + index;
    return {
      time: new Date(second * 1000).toISOString(),
      reads: Math.round(13_000 + 3400 * wander(second, 1)),
      writes: Math.round(5600 + 2600 * wander(second, 2)),
    };
  });
}

function services(now: number): object[] {
  const usual: [name: string, status: string, cpu: number, rate: number][] = [
    ['api-gateway', 'Healthy', 42, 8200],
    ['billing-worker', 'Degraded', 88, 1900],
    ['search-index', 'Healthy', 55, 4400],
    ['mailer', 'Down', 0, 0],
    ['image-proxy', 'Healthy', 23, 2650],
  ];
  return usual.map(([name, status, cpu, rate], seed) => {
    const factor = 1 + 0.08 * wander(now, seed + 3);
    return { name, status, cpu: Math.round(cpu * factor), rate: Math.round(rate * factor) };
  });
}

function regions(now: number): object[] {
  return Object.entries({ 'eu-west': 9200, 'us-east': 6100, 'ap-south': 3100 }).map(
    ([region, usual], seed) => ({
      region,
      requests: Math.round(usual * (1 + 0.1 * wander(now, seed))),
    }),
  );
}

/** What each path of the API holds at this moment. */
export function apiFiles(): Record<string, string> {
  const now = Math.floor(Date.now() / 1000);
  return Object.fromEntries(
    Object.entries({ load, services, regions }).map(([name, rows]) => [
      `api/${name}.json`,
      JSON.stringify(rows(now), undefined, 2),
    ]),
  );
}

/** A `fetch` that answers from these files, by their paths from the site's root, and asks no server. */
export function fetchFrom(
  files: () => Record<string, string>,
): (url: unknown) => Promise<Response> {
  return async (url) => {
    const address = String(url).replace(/[?#].*/, '');
    const found = Object.entries(files()).find(([path]) => siteUrl(path) === address);
    if (!found) return new Response('', { status: 404, statusText: 'Not Found' });
    const type = address.endsWith('.json') ? 'application/json' : 'text/plain';
    return new Response(found[1], { headers: { 'content-type': type } });
  };
}
