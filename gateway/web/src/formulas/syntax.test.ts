import { expect, test } from 'vitest';
import { quoted } from '@/fields/formats/formulas';
import { surroundings } from './syntax';

test.each<[string, string | undefined, number | undefined]>([
  ['1 + ', undefined, undefined],
  ['IF(1 > 2, ', 'if', 1],
  ["concat('a, (', upper('b'), ", 'concat', 2],
  ['round((1 + ', 'round', 0],
  ['left(/* ) , */ ', 'left', 0],
])('the end of “%s” is in %s, argument %s', (before, name, argument) => {
  const { call } = surroundings(before);
  expect([call?.name, call?.argument]).toEqual([name, argument]);
});

test('a quoted name reads back, and an unfinished text is found', () => {
  const before = `lookup(${quoted("Ada's \\ parts")}, 'Pr`;
  expect(surroundings(before)).toEqual({
    call: { name: 'lookup', argument: 1, firstText: "Ada's \\ parts" },
    openText: before.length - 3,
  });
});
