import { describe, expect, test } from 'vitest';
import type { Field } from '@/api/types';
import { editTextOf, faceOf, parseCell, textOf } from './cells';

const field = (type: string, options = {}): Field =>
  ({ id: 1, table_id: 1, name: 'Cell', type, primary: false, ...options }) as Field;

const euros = field('number', {
  number_decimal_places: 2,
  number_negative: true,
  number_prefix: '€',
  number_separator: 'PERIOD_COMMA',
});
const tokyo = field('date', {
  date_format: 'US',
  date_include_time: true,
  date_time_format: '12',
  date_force_timezone: 'Asia/Tokyo',
});
const colors = [
  { id: 1, value: 'Red, dark', color: 'red' },
  { id: 2, value: 'Blue', color: 'blue' },
];

describe('a cell’s text reads back as the cell, so that copy and paste lose nothing', () => {
  test.each<[Field, unknown, string]>([
    [field('number'), '9007199254740993', '9007199254740993'],
    [euros, '-1234567.50', '-€1.234.567,50'],
    [field('date', { date_format: 'EU' }), '2025-01-09', '09/01/2025'],
    [tokyo, '2024-03-01T23:30:00.000Z', '03/02/2024 08:30 AM'],
    [field('duration', { duration_format: 'h:mm:ss.ss' }), 93725.5, '26:02:05.50'],
    [field('duration', { duration_format: 'd h mm' }), -93720, '-1d 2h 02m'],
    [field('boolean'), true, 'true'],
    [field('multiple_select', { select_options: colors }), colors, '"Red, dark", Blue'],
  ])('%#', (subject, value, text) => {
    expect(textOf(value, subject)).toBe(text);
    expect(parseCell(text, subject, [])).toEqual(value);
    expect(parseCell(editTextOf(value, subject), subject, [])).toEqual(value);
  });
});

test('numbers are read as people write them', () => {
  const cents = field('number', { number_decimal_places: 2 });
  expect(['$1,250.5', '1.0100', '10,5', '0,13', '.5'].map((text) => parseCell(text, cents, []))).toEqual([
    '1250.50',
    '1.01',
    '10.50',
    '0.13',
    '0.50',
  ]);
});

test.each<[Field, string, number]>([
  [field('number'), '12.5', 1],
  [euros, '1.234,5670', 3],
])('a number is never rounded, and says how many places it needs: %#', (subject, text, places) => {
  expect(() => parseCell(text, subject, [])).toThrow(expect.objectContaining({ places }));
});

test.each<[Field, string]>([
  [field('number'), 'NaN'],
  [field('number', { number_negative: false }), '-1'],
  [field('date', { date_format: 'EU' }), '01/15/2025'],
  [field('date'), '2025-02-30'],
  [field('duration'), 'soon'],
  [field('rating', { max_value: 5 }), '6'],
  [field('single_select', { select_options: colors }), 'Green'],
])('text that a field cannot hold is refused: %#', (subject, text) => {
  expect(() => parseCell(text, subject, [])).toThrow();
});

test('a cell links only to the web, mail and phones', () => {
  const hrefOf = (type: string, value: string) => (faceOf(value, field(type)) as { href?: string }).href;
  expect(hrefOf('url', 'example.com:8080/a')).toBe('https://example.com:8080/a');
  expect(hrefOf('email', 'ada@example.com')).toBe('mailto:ada@example.com');
  expect(hrefOf('phone_number', '5550100')).toBe('tel:5550100');
  for (const address of ['javascript:alert(1)', 'JaVaScRiPt:alert(1)', 'data:text/html,x', 'file:///a'])
    expect(hrefOf('url', address)).toBeUndefined();
});

test('a computed cell looks like a stored one of its result’s type', () => {
  const result = (formula_type: string, options = {}) => field('formula', { formula_type, ...options });
  const money = { number_prefix: '$', number_separator: 'COMMA_PERIOD' };
  expect(textOf('1250.50', result('number', money))).toBe('$1,250.50');
  expect(textOf('NaN', result('number', money))).toBe('NaN');
  expect(faceOf(false, result('boolean'))).toEqual({ kind: 'check', checked: false });
  expect(textOf([{ id: 1, value: 5400 }], result('array', { array_formula_type: 'duration' }))).toBe('1:30');
  expect(faceOf({ url: 'javascript:alert(1)', label: 'Go' }, result('button'))).toEqual({ kind: 'text', text: 'Go' });
});
