/** The data and the steps of each race, the same for every contestant. */
import { seeded, stage, timeToPaint } from './timing.js';

export interface Row {
  id: number;
  name: string;
  region: string;
  status: string;
  cpu: number;
  requests: number;
}

export interface TreeNode {
  id: string;
  label: string;
  children?: TreeNode[];
}

export interface Point {
  x: number;
  y: number;
}

type Times = Promise<Record<string, number>>;

export const KEYS = ['name', 'id', 'region', 'status', 'cpu', 'requests'] as const;

const SERVICES = ['api', 'auth', 'billing', 'cache', 'images', 'mailer', 'queue', 'search'];
const REGIONS = ['eu-west', 'us-east', 'us-west', 'ap-south'];
const STATUSES = ['Healthy', 'Healthy', 'Degraded', 'Down'];
const FILTER = 'mailer-4';

export function makeRows(count: number, seed?: number): Row[] {
  const random = seeded(seed);
  const pick = (from: string[]): string => from[Math.floor(random() * from.length)]!;
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    // Digits of one length, so that natural and plain order agree on the result.
    name: `${pick(SERVICES)}-${Math.floor(1e8 + random() * 9e8)}`,
    region: pick(REGIONS),
    status: pick(STATUSES),
    cpu: Math.round(random() * 1000) / 10,
    requests: Math.floor(random() * 1e9),
  }));
  // Data reaches a real page as JSON, which decides how its strings lie in memory.
  return JSON.parse(JSON.stringify(rows));
}

/** For peers that leave searching a row to their user. */
export function rowIncludes(row: Row, text: string): boolean {
  return KEYS.some((key) => String(row[key]).toLowerCase().includes(text));
}

export interface Table {
  show(box: HTMLElement, rows: Row[]): void;
  sort(key: 'name' | 'requests' | undefined): void;
  filterName(text: string): void;
  filterAll(text: string): void;
  /** The text of the first cell on screen. */
  first(): string | undefined;
  destroy?(): void;
}

const madeRows = new Map<number, Row[]>();

export async function tableTrial(table: Table, count: number): Times {
  if (!madeRows.has(count)) madeRows.set(count, makeRows(count));
  const rows = [...madeRows.get(count)!];
  const box = stage();
  const least = (key: keyof Row): Row =>
    rows.reduce((best, row) => (row[key] < best[key] ? row : best));
  const step = (call: () => void, { name }: Row): Promise<number> =>
    timeToPaint(call, () => table.first()?.trim() === name);

  const show = await step(() => table.show(box, rows), rows[0]!);
  const byText = await step(() => table.sort('name'), least('name'));
  await step(() => table.sort(undefined), rows[0]!);
  const byNumber = await step(() => table.sort('requests'), least('requests'));
  await step(() => table.sort(undefined), rows[0]!);
  const match = rows.find(({ name }) => name.includes(FILTER))!;
  const inOne = await step(() => table.filterName(FILTER), match);
  await step(() => table.filterName(''), rows[0]!);
  const inAll = await step(() => table.filterAll(FILTER), match);
  table.destroy?.();
  stage();
  return {
    show,
    'sort by text': byText,
    'sort by number': byNumber,
    'filter one column': inOne,
    'filter all columns': inAll,
  };
}

export interface Tree {
  show(box: HTMLElement, roots: TreeNode[]): void;
  expandAll(): void;
  /** The text of the rows on screen. */
  text(): string;
}

/** Three levels: a hundred nodes at the top, with 27 children of 36 leaves each at 100,000. */
export async function treeTrial(tree: Tree, count: number): Times {
  const level = (parent: string, [size, ...below]: number[]): TreeNode[] =>
    Array.from({ length: size! }, (_, at) => {
      const id = `${parent}-${at}`;
      return { id, label: id, children: below.length > 0 ? level(id, below) : undefined };
    });
  const roots = JSON.parse(JSON.stringify(level('node', [count / 1000, 27, 36])));
  const box = stage();
  const show = await timeToPaint(
    () => tree.show(box, roots),
    () => tree.text().includes('node-9'),
  );
  const expand = await timeToPaint(
    () => tree.expandAll(),
    () => tree.text().includes('node-0-0-5'),
  );
  stage();
  return { show, 'expand all': expand };
}

/** Readies the points, outside the timing, and gives the call that shows them. */
export type ChartMaker = (points: Point[]) => (box: HTMLElement) => { destroy?(): void };

function hasInk(box: HTMLElement): boolean {
  const canvas = (box.firstElementChild?.shadowRoot ?? box).querySelector('canvas');
  const strip = canvas?.getContext('2d')!.getImageData(canvas.width / 2, 0, 1, canvas.height).data;
  // The line is far from grey, which the grid is not.
  return Boolean(strip?.some((red, at) => at % 4 === 0 && strip[at + 1]! - red > 100));
}

export const LINE_COLOR = '#009298';

/** Shows a series that wanders, and one that is noise over the whole height. */
export async function chartTrial(make: ChartMaker, count: number): Times {
  const random = seeded();
  let level = 0;
  const series = (next: () => number): Point[] =>
    Array.from({ length: count }, (_, x) => ({ x, y: next() }));
  return {
    wandering: await timeChart(
      make,
      series(() => (level += random() - 0.5) + random() * 20),
    ),
    noise: await timeChart(
      make,
      series(() => random() * 100),
    ),
  };
}

async function timeChart(make: ChartMaker, points: Point[]): Promise<number> {
  const show = make(points);
  const box = stage();
  let chart: { destroy?(): void } = {};
  const time = await timeToPaint(
    () => (chart = show(box)),
    () => hasInk(box),
  );
  chart.destroy?.();
  stage();
  return time;
}
