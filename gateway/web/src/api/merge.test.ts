import { expect, test } from 'vitest';
import { changesBetween, merge } from './merge';

/** `1a 2b` is the options with the ids 1 and 2, and the values a and b. */
const options = (text: string) =>
  text.split(' ').map((item) => ({ id: Number.parseInt(item, 10), value: item.replace(/^-?\d+/, '') }));

test.each([
  ['both add', '1a 2b -1c', '1a 2b 3d', '1a 2b 3d -1c'],
  ['each renames another', '1x 2b', '1a 2y', '1x 2y'],
  ['both rename one', '1x 2b', '1y 2b', '1x 2b'],
  ['I remove and they add', '2b', '1a 2b 3c', '2b 3c'],
  ['they remove and I add', '1a 2b -1c', '2b', '2b -1c'],
  ['I reorder and they add', '2b 1a', '1a 2b 3c', '2b 1a 3c'],
  ['they reorder and I rename', '1x 2b', '2b 1a', '2b 1x'],
  ['I add at the top', '-1c 1a 2b', '1a 2b 3d', '-1c 1a 2b 3d'],
])('lists are merged when %s', (_, mine, saved, merged) => {
  expect(merge(options('1a 2b'), options(mine), options(saved))).toEqual(options(merged));
});

test('objects are merged by key, and a list without ids is one value', () => {
  const base = { name: 'Cost', places: 0, defaults: [1] };
  const saved = { name: 'Price', places: 0, defaults: [1, 3] };
  const merged = merge(base, { ...base, places: 2, defaults: [2] }, saved);
  expect(merged).toEqual({ name: 'Price', places: 2, defaults: [2] });
  expect(changesBetween(saved, merged)).toEqual({ places: 2, defaults: [2] });
});
