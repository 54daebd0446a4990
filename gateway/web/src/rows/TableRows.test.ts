import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Field } from '@/api/types';
import { ApiError } from '@/errors/ApiError';
import { MemoryTable, NAME } from './MemoryTable';

const [RED, GREEN, BLUE] = ['red', 'green', 'blue'].map((value, index) => ({ id: index + 11, value, color: value }));
const TAGS: Field = { ...NAME, id: 2, name: 'Tags', type: 'multiple_select', primary: false };

let table: MemoryTable;
const settle = () => vi.runAllTimersAsync();
const unsaved = () => table.unsaved.get().map(({ rows, reason }) => [rows.map((row) => row.field_1), reason]);

beforeEach(async () => {
  vi.useFakeTimers();
  table = new MemoryTable(['a', 'b']);
  await settle();
});
afterEach(() => vi.useRealTimers());

test('edits show at once, and the last of a cell stays', async () => {
  void table.rows.update([{ id: 1, field_1: 'x' }]);
  void table.rows.update([{ id: 1, field_1: 'y' }]);
  expect(table.shown()).toEqual(['y', 'b']);
  await vi.advanceTimersByTimeAsync(15);
  expect(table.shown()).toEqual(['y', 'b']);
  await settle();
  expect(table.saved()).toEqual(['y', 'b']);
});

test('a refused edit is kept with its reason, until the cell is entered again', async () => {
  table.refusal = new ApiError(400, '', 'Too long.');
  void table.rows.update([{ id: 1, field_1: 'x' }]);
  await settle();
  expect(table.shown()).toEqual(['a', 'b']);
  expect(unsaved()).toEqual([[['x'], 'Too long.']]);

  table.refusal = undefined;
  void table.rows.update([{ id: 2, field_1: 'y' }]);
  await settle();
  expect(unsaved()).toHaveLength(1);
  void table.rows.update([{ id: 1, field_1: 'z' }]);
  await settle();
  expect(unsaved()).toEqual([]);
});

test('what is typed into a new row before the server has it lands in that row', async () => {
  const first = table.rows.add({}, 2);
  void table.rows.update([{ id: first.id, field_1: 'one' }]);
  table.rows.add({ field_1: 'zero' }, first.id);
  await settle();
  void table.rows.update([{ id: first.id, field_1: 'one more' }]);
  await settle();
  expect(table.saved()).toEqual(['a', 'zero', 'one more', 'b']);
});

test('a new row that is refused is kept with what was typed into it', async () => {
  table.refusal = new ApiError(0, 'NETWORK', 'Offline.');
  void table.rows.update([{ id: table.rows.add({}).id, field_1: 'one' }]);
  await settle();
  expect(unsaved()).toEqual([[['one'], 'Offline.']]);
  expect(table.saved()).toEqual(['a', 'b']);
});

test('a list is written as additions and removals, which keep a colleague’s', async () => {
  table.fieldList = [NAME, TAGS];
  table.write({ id: 1, field_2: [RED, BLUE] });
  table.rows.edit(1, TAGS, [RED], [GREEN]);
  await settle();
  expect(table.stored[0]?.field_2).toEqual([BLUE, GREEN]);
});

test('a cell that was entered before a conversion goes by way of its text, or is kept', async () => {
  const select = { ...NAME, type: 'single_select' };
  table.rows.edit(1, select, null, RED);
  await settle();
  expect(table.saved()).toEqual(['red', 'b']);

  table.fieldList = [{ ...NAME, type: 'number' }];
  table.rows.edit(2, NAME, 'b', 'many');
  await settle();
  expect(unsaved()).toEqual([[['many'], '“many” is not a number.']]);
});

test.each([
  ['after the reply to a later one', 50],
  ['before the reply to an earlier one', 1],
])('a colleague’s edit that is heard of %s leaves the last on screen', async (_, heardAfter) => {
  const theirs = { id: 1, field_1: 'theirs' };
  void table.rows.update([{ id: 1, field_1: 'mine' }]);
  await vi.advanceTimersByTimeAsync(heardAfter);
  if (heardAfter < table.latency) table.write(theirs);
  table.rows.feed.heard([theirs], new Set(['field_1']));
  await settle();
  expect(table.shown()).toEqual(table.saved());
});
