import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cellOf } from '@/fields/cells';
import { MemoryTable, NAME } from './MemoryTable';

const settle = () => vi.runAllTimersAsync();

async function tableOf(names: string[], sorted = false): Promise<MemoryTable> {
  const table = new MemoryTable(names);
  table.sorted = sorted;
  await settle();
  return table;
}
const many = (length: number) => Array.from({ length }, (_, index) => `row ${index}`);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('rows are read around the screen, and forgotten far from it', async () => {
  const { window } = await tableOf(many(3000));
  expect([window.count, window.at(99)?.id, window.at(100)]).toEqual([3000, 100, undefined]);
  void window.show(2490, 2510);
  await settle();
  expect([window.at(0), window.at(2499)?.id, window.at(2500)?.id]).toEqual([undefined, 2500, 2501]);
});

test('cells that were read for another type are forgotten as the field changes', async () => {
  const { window } = await tableOf(['red']);
  window.fit([{ ...NAME, name: 'Renamed' }]);
  expect(window.at(0)).toEqual({ id: 1, field_1: 'red' });
  window.fit([{ ...NAME, type: 'url' }]);
  expect(window.at(0)).toEqual({ id: 1 });
});

test('a cell that comes ahead of its field’s conversion reads as empty', async () => {
  const table = await tableOf(['red']);
  table.rows.feed.heard([{ id: 1, field_1: { id: 4, value: 'red', color: 'red' } }], new Set(['field_1']));
  expect(cellOf(table.window.at(0) ?? {}, NAME)).toBe('');
});

test('an edit that is heard of while a page is on its way is not lost', async () => {
  const table = await tableOf(['a']);
  void table.window.refresh();
  table.rows.feed.heard([table.write({ id: 1, field_1: 'b' })], new Set(['field_1']));
  await settle();
  expect(table.shown()).toEqual(['b']);
});

test('an edited row keeps its place until it is left, while colleagues’ rows come', async () => {
  const table = await tableOf(['a', 'bb', 'c'], true);
  table.window.hold(1);
  table.window.pin(1);
  void table.rows.update([{ id: 1, field_1: 'zy' }]);
  table.rearrange((rows) => [...rows, { id: 9, field_1: 'd' }]);
  await settle();
  expect([table.shown(), table.window.isHolding]).toEqual([['zy', 'bb', 'c', 'd'], true]);
  table.window.hold(2);
  await settle();
  expect([table.shown(), table.window.isHolding]).toEqual([['bb', 'c', 'd', 'zy'], false]);
});

test('new rows show at once, and stay in sight until the server lists them', async () => {
  const table = await tableOf(['a']);
  table.latency = 300;
  for (const name of ['b', 'c', 'd'])
    table.window.insert(table.window.count ?? 0, table.rows.add({ field_1: name }), false);
  for (let step = 0; step < 40; step++) {
    expect(table.shown().slice(0, 4)).toEqual(['a', 'b', 'c', 'd']);
    await vi.advanceTimersByTimeAsync(50);
  }
  expect([table.window.loaded(0, 9), table.window.total]).toEqual([table.stored, 4]);
});

test('the cursor’s row stays when it leaves the view, but not when it is deleted, unless it is being edited', async () => {
  const table = await tableOf(['a', 'b', 'c']);
  table.window.hold(1);
  table.rearrange((rows) => rows.slice(1));
  await settle();
  expect([table.shown(), table.window.total]).toEqual([['a', 'b', 'c'], 2]);

  table.window.hold(2, true);
  table.stored.shift();
  table.rows.feed.removed([2]);
  await settle();
  expect(table.shown()).toEqual(['b', 'c']);
  table.window.hold(2);
  await settle();
  expect(table.shown()).toEqual(['c']);
});

test('no row changes its place during a drag', async () => {
  const table = await tableOf(['a', 'b']);
  let release = () => {};
  table.window.holdStill(new Promise((resolve) => (release = resolve)));
  table.rearrange((rows) => rows.toReversed());
  await settle();
  expect(table.shown()).toEqual(['a', 'b']);
  release();
  await settle();
  expect(table.shown()).toEqual(['b', 'a']);
});
