import { expect, test, vi } from 'vitest';
import type { Field, Filter, FilterGroup } from '@/api/types';
import { passesTree } from './tree';

const fields = [
  { id: 1, type: 'text' },
  { id: 2, type: 'number', number_decimal_places: 0 },
  { id: 3, type: 'date', date_include_time: true },
  { id: 4, type: 'lookup', formula_type: 'array', array_formula_type: 'number' },
  { id: 5, type: 'formula', formula_type: 'text', number_decimal_places: null },
] as Partial<Field>[] as Field[];
const cells = {
  field_1: 'Long bolt',
  field_2: '9007199254740993',
  field_3: '2025-03-02T23:30:00Z',
  field_4: [
    { id: 1, value: '2.50' },
    { id: 2, value: null },
  ],
  field_5: 'nut',
};

const filter = (field: number, type: string, value: string, group?: number): Filter => ({
  id: 0,
  field,
  type,
  value,
  group,
});
const passes = (filters: Filter[], groups: FilterGroup[] = []) =>
  passesTree({ conjunction: 'AND', filters, groups }, cells, fields);

test.each<[number, string, string, boolean | undefined]>([
  [1, 'contains', 'BOLT', true],
  [1, 'contains_word', 'bol', false],
  [1, 'contains', ' ', undefined],
  [2, 'higher_than', '9007199254740992', true],
  [2, 'lower_than', 'many', false],
  [2, 'is_even_and_whole', '', false],
  [3, 'date_is', 'Asia/Tokyo?2025-03-03?exact_date', true],
  [3, 'date_is', 'UTC??this_week', false],
  [3, 'date_is', 'Asia/Tokyo??this_week', true],
  [3, 'date_is_within', 'UTC?3?nr_days_ago', true],
  [3, 'date_is_before', 'UTC??exact_date', undefined],
  [4, 'has_value_equal', '2.5', true],
  [4, 'has_value_higher', '2.5', false],
  [4, 'has_not_value_higher', '2.5', true],
  [4, 'has_empty_value', '', true],
  [5, 'equal', 'nut', true],
])('field %i %s “%s” gives %s', (field, type, value, expected) => {
  vi.setSystemTime('2025-03-05T12:00:00Z');
  expect(passes([filter(field, type, value)])).toBe(expected);
  vi.useRealTimers();
});

test('a group has its own conjunction, and a blank filter takes no part in it', () => {
  const either: FilterGroup[] = [{ id: 7, filter_type: 'OR', parent_group: null }];
  expect(passes([filter(1, 'empty', '', 7), filter(2, 'not_empty', '', 7)], either)).toBe(true);
  expect(passes([filter(1, 'empty', '', 7), filter(1, 'contains', '', 7)], either)).toBe(false);
});
