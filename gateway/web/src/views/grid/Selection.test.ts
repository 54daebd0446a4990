import { CompactSelection } from '@glideapps/glide-data-grid';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Row } from '@/api/types';
import { MemoryTable } from '@/rows/MemoryTable';
import { NOTHING, oneCell, Selection } from './Selection';

const COLUMNS = ['1', '2', '3'];
const RANGE = {
  ...NOTHING,
  current: { cell: [1, 1] as const, range: { x: 1, y: 1, width: 2, height: 2 }, rangeStack: [] },
};

let table: MemoryTable;
let selection: Selection;

async function open(length: number): Promise<void> {
  table = new MemoryTable(Array.from({ length }, (_, index) => `row ${index + 1}`));
  selection = new Selection(table.window);
  await settle();
}
async function settle(): Promise<void> {
  await vi.runAllTimersAsync();
  selection.follow(COLUMNS);
}
async function rearrange(change: (rows: Row[]) => Row[]): Promise<void> {
  table.rearrange(change);
  await settle();
}
const tick = (places: number | [number, number]) =>
  selection.set({ ...NOTHING, rows: selection.shown.rows.add(places) });
const ids = () => selection.idsIn(selection.blocks());

beforeEach(async () => {
  vi.useFakeTimers();
  await open(4);
});
afterEach(() => vi.useRealTimers());

test('ticks stay on their rows, and go with them', async () => {
  tick([0, 2]);
  await rearrange((rows) => rows.toReversed());
  expect([selection.shown.rows.toArray(), await ids()]).toEqual([
    [2, 3],
    [2, 1],
  ]);
  await rearrange((rows) => rows.filter(({ id }) => id !== 1));
  expect(await ids()).toEqual([2]);
});

test('the cursor stays on its row and field, and is dropped with either', async () => {
  selection.set(oneCell(2, 0));
  await rearrange((rows) => rows.toReversed());
  selection.follow(['1', '3']);
  expect([selection.shown.current?.cell, selection.cursorRow]).toEqual([[1, 3], 1]);
  selection.follow(['1', '2']);
  expect(selection.shown.current).toBeUndefined();

  await settle();
  selection.set(oneCell(0, 0));
  await rearrange((rows) => rows.slice(1));
  expect(selection.shown.current).toBeUndefined();
});

test('a range moves as a whole, and shrinks to the cursor when a stranger comes into it', async () => {
  selection.set(RANGE);
  await rearrange((rows) => [{ id: 8 }, ...rows]);
  expect(await ids()).toEqual([2, 3]);
  await rearrange((rows) => rows.toSpliced(3, 0, { id: 9 }));
  expect(selection.blocks()).toEqual([{ x: 1, y: 2, width: 1, height: 1 }]);
});

test('selected columns follow their fields', () => {
  selection.set({ ...NOTHING, columns: CompactSelection.fromSingleSelection(2) });
  selection.follow(['3', '1']);
  expect(selection.shown.columns.toArray()).toEqual([0]);
});

test('the cursor stays on the line for a new row as rows come', async () => {
  selection.set(oneCell(0, 4));
  await rearrange((rows) => [...rows, { id: 9 }]);
  expect([selection.shown.current?.cell, selection.cursorRow]).toEqual([[0, 5], undefined]);
});

test('a tick that has left the screen is still known by its row', async () => {
  await open(3000);
  tick(5);
  void table.window.show(2500, 2520);
  await rearrange((rows) => rows.slice(1));
  expect(await ids()).toEqual([6]);
});

test('ticks on rows that were never read are refused or dropped once rows have moved', async () => {
  await open(300);
  tick([98, 102]);
  table.stored.shift();
  const unheard = expect(ids()).rejects.toThrow('The rows have changed');
  await settle();
  await unheard;
  await rearrange((rows) => rows);
  expect(await ids()).toEqual([99, 100]);
});
