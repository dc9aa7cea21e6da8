import '@nemo-web/components/table';
import { controlFrames, frameTimes, offer, stage } from './timing.js';
import { KEYS, makeRows, tableTrial, type Row } from './trials.js';

const DURATION = 6000;

let table: HTMLElementTagNameMap['nemo-table'];

function show(box: HTMLElement, data: Row[]): void {
  table = Object.assign(document.createElement('nemo-table'), {
    data,
    columns: [...KEYS],
    height: 600,
  });
  box.append(table);
}

async function scroll(count: number, pixelsPerFrame: number): Promise<number[]> {
  show(stage(), makeRows(count));
  await table.updateComplete;
  const viewport = table.shadowRoot!.querySelector('[part="viewport"]')!;
  return frameTimes(DURATION, () => (viewport.scrollTop += pixelsPerFrame));
}

async function replace(count: number, view: object): Promise<number[]> {
  const sets = [1, 2, 3].map((seed) => makeRows(count, seed));
  show(stage(), sets[0]!);
  await Object.assign(table, view).updateComplete;
  await table.goToRow(5000);
  return frameTimes(
    DURATION,
    (elapsed) => (table.data = sets[Math.floor(elapsed / 100) % sets.length]),
  );
}

offer({
  table: (count) =>
    tableTrial(
      {
        show,
        sort: (key) => (table.sort = key && { key, order: 'asc' }),
        filterName: (text) => (table.filter = `%name% ${text}`),
        filterAll: (text) => (table.filter = text),
        first: () => table.shadowRoot?.querySelector('[part="cell"]')?.textContent,
      },
      count,
    ),
  control: controlFrames,
  scroll: (count) => scroll(count, 120),
  drag: (count) => scroll(count, 9000),
  replace: (count) => replace(count, {}),
  replaceSorted: (count) => replace(count, { sort: { key: 'name' }, filter: 'west' }),
});
