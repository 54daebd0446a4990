import { expect, test } from 'vitest';
import type { Field } from '@/api/types';
import type { Spelling } from '@/fields/FieldKind';
import { COUNT, partSpelling, problemWith, savedValue, shownValue, wholeSpelling } from './spellings';

const field = (type: string, options?: object) => ({ name: 'Cell', type, ...options }) as Field;
const dollars = field('number', { number_prefix: '$', number_decimal_places: 0, number_negative: false });
const euros = field('number', { number_separator: 'PERIOD_COMMA', number_decimal_places: 2 });
const hours = wholeSpelling(field('duration', { duration_format: 'h:mm' }));

test.each<[string, Spelling, string, string]>([
  ['10,000', wholeSpelling(dollars), '10000', '10000'],
  [' $10000 ', wholeSpelling(dollars), '10000', '10000'],
  ['-2.55', wholeSpelling(dollars), '-2.55', '-2.55'],
  ['0', wholeSpelling(dollars), '0', '0'],
  ['1.250,5 €', wholeSpelling(euros), '1250.5', '1250,5'],
  ['1,000', wholeSpelling(field('lookup', { formula_type: 'array', array_formula_type: 'number' })), '1000', '1000'],
  ['2,5', wholeSpelling(field('rating')), '2.5', '2.5'],
  ['1:30', hours, '5400', '1:30'],
  ['90s', hours, '90', '90s'],
  ['$10,000', partSpelling(dollars), '10000', '10000'],
  ['00', partSpelling(dollars), '00', '00'],
  [',50', partSpelling(euros), '.50', ',50'],
  ['1.000', partSpelling(euros), '1000', '1000'],
  ['1,000', COUNT, '1000', '1000'],
  ['10,000', wholeSpelling(field('text')), '10,000', '10,000'],
])('“%s” is read as its cell would be', (typed, spelling, saved, shown) => {
  expect(savedValue(typed, spelling)).toBe(saved);
  expect(shownValue(saved, spelling)).toBe(shown);
  expect(problemWith(saved, spelling)).toBeUndefined();
});

test.each<[string, Spelling, string]>([
  ['lots', wholeSpelling(dollars), 'a number'],
  ['lots', partSpelling(dollars), 'part of a number'],
  ['a while', hours, 'a duration like 1:30'],
  ['2.5', COUNT, 'a whole number'],
  ['3f2b', wholeSpelling(field('uuid')), 'a whole UUID'],
  ['192.0.2', wholeSpelling(field('ip_address')), 'a whole IP address'],
])('“%s” stays, with the reason', (typed, spelling, wanted) => {
  const saved = savedValue(typed, spelling);
  expect(shownValue(saved, spelling)).toBe(typed);
  expect(problemWith(saved, spelling)).toBe(`“${typed}” is not ${wanted}.`);
});

test('a value that was saved unread is not taken for a number', () => {
  expect(problemWith('10,000', wholeSpelling(dollars))).toContain('Type it again');
});
