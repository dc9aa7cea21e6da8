import { expect } from 'chai';
import { frame } from '../testing/mount.js';
import { Store } from './store.js';

const keys = (path: string) => path.split('.');

describe('the store', () => {
  it('tells the listeners on, above and below a write, and no others, once a frame', async () => {
    const store = new Store();
    const heard: [string, unknown][] = [];
    for (const path of ['a', 'a.b', 'a.b.c', 'a.x', 'ab'])
      store.subscribe(keys(path), (value) => heard.push([path, value]));
    store.set(keys('a.b'), { c: 1 });
    store.set(keys('a.b'), { c: 2 });
    expect(heard).to.eql([]);
    await frame();
    expect(heard).to.eql([
      ['a', { b: { c: 2 } }],
      ['a.b', { c: 2 }],
      ['a.b.c', 2],
    ]);
  });

  it('never changes a value that it was given or has handed out', () => {
    const store = new Store();
    const given = { rows: [{ n: 1 }] };
    store.set(['a'], given);
    store.set(keys('a.rows.0.n'), 2);
    const read = store.get(keys('a.rows'));
    store.set(keys('a.rows.0.n'), 3);
    expect([given, read, store.get(['a'])]).to.eql([
      { rows: [{ n: 1 }] },
      [{ n: 2 }],
      { rows: [{ n: 3 }] },
    ]);
  });

  it('gives a list that was changed and set again a new identity', () => {
    const store = new Store();
    const rows = [1];
    store.set(['a'], rows);
    rows.push(2);
    store.set(['a'], rows);
    expect(store.get(['a']))
      .to.eql([1, 2])
      .and.not.equal(rows);
  });

  it('refuses a write through a scalar or past the end of a list', () => {
    const store = new Store();
    store.set(['a'], { n: 1, list: [0] });
    expect(
      ['a.n.x', 'a.list.2', 'a.list.length', 'a.list.1', 'a.new.deep'].map((path) =>
        store.set(keys(path), 9),
      ),
    ).to.eql([false, false, false, true, true]);
    expect(store.get(['a'])).to.eql({ n: 1, list: [0, 9], new: { deep: 9 } });
  });

  it('treats `__proto__` and `constructor` as ordinary keys', () => {
    const store = new Store();
    expect(store.get(keys('constructor'))).to.equal(undefined);
    store.set(keys('a.__proto__.polluted'), 1);
    store.set(keys('a.constructor.prototype.polluted'), 2);
    expect([
      store.get(keys('a.__proto__.polluted')),
      store.get(keys('a.constructor.prototype.polluted')),
      ({} as any).polluted,
    ]).to.eql([1, 2, undefined]);
  });

  it('does not call a listener that stopped before the frame', async () => {
    const store = new Store();
    let calls = 0;
    const listener = () => calls++;
    const stop = store.subscribe(['a'], listener);
    store.subscribe(['a'], listener);
    store.set(['a'], 1);
    stop();
    stop();
    await frame();
    expect(calls).to.equal(1);
  });
});
