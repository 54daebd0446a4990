import { expect, test } from 'vitest';
import { fromTsv, toTsv } from './tsv';

test('cells with tabs, quotes and line breaks survive the clipboard', () => {
  const lines = [
    ['a\tb', '"quoted"', ''],
    ['', 'two\nlines', '5" nail'],
  ];
  expect(fromTsv(toTsv(lines))).toEqual(lines);
});

test('a spreadsheet’s last line break adds no row, and an unclosed quote is text', () => {
  expect(fromTsv('a\tb\r\n\r\n"c\td\r\n')).toEqual([['a', 'b'], [''], ['"c', 'd']]);
});
