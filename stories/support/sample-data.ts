/** Invented figures for the stories of the data elements. They are the same on every run. */

export const START = Date.UTC(2026, 2, 9, 14);

export const loading = { state: 'connecting' };
export const failed = { state: 'failed', error: 'GET /api/services answered 503.' };
export const stale = { state: 'stale', error: 'Connection lost', updatedAt: Date.now() - 300_000 };

/** A smooth wobble between -1 and 1. */
export function wobble(at: number): number {
  return Math.sin(at / 7) * 0.55 + Math.sin(at / 2.9 + 1) * 0.3 + Math.sin(at * 1.7) * 0.15;
}

export const services = [
  { name: 'api-gateway', status: 'Healthy', region: 'eu-west', cpu: 42, rate: 8214, p95: 38 },
  { name: 'billing-worker', status: 'Degraded', region: 'us-east', cpu: 87, rate: 1902, p95: 412 },
  { name: 'search-index', status: 'Healthy', region: 'eu-west', cpu: 55, rate: 4377, p95: 61 },
  { name: 'mailer', status: 'Down', region: 'us-east', cpu: 0, rate: 0, p95: null },
  { name: 'image-proxy', status: 'Healthy', region: 'ap-south', cpu: 23, rate: 2650, p95: 24 },
  { name: 'auth', status: 'Healthy', region: 'eu-west', cpu: 31, rate: 1288, p95: 17 },
];

export const throughput = Array.from({ length: 90 }, (_, at) => ({
  time: START + at * 40_000,
  reads: Math.round(13_500 + wobble(at) * 3000),
  writes: Math.round(5500 + wobble(at + 40) * 2800),
}));

export const pod = {
  name: 'billing-worker-7d9f',
  status: 'Running',
  restarts: 5,
  created_at: '2026-03-09T14:02:11Z',
  ready: true,
  owner: null,
  resources: { cpu: '500m', memory: '256Mi' },
  network: { ip: '10.4.1.17', ports: [8080, 9090] },
};
