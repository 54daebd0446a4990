import { afterEach, expect, test, vi } from 'vitest';
import type { Field, Filter, Member } from '@/api/types';
import { cellsMatching } from './cellsMatching';
import type { FilteredView } from './tree';

const red = { id: 11, value: 'Red', color: 'red' };
const blue = { id: 12, value: 'Blue', color: 'blue' };
const fields = [
  { id: 1, type: 'text' },
  { id: 2, type: 'number', number_decimal_places: 3, number_separator: 'PERIOD_COMMA' },
  { id: 3, type: 'boolean' },
  { id: 4, type: 'single_select', select_options: [red, blue] },
  { id: 5, type: 'multiple_select', select_options: [red, blue] },
  { id: 6, type: 'link_row' },
  { id: 7, type: 'multiple_collaborators' },
  { id: 8, type: 'date' },
  { id: 9, type: 'date', date_include_time: true },
  { id: 10, type: 'duration', duration_format: 'h:mm' },
  { id: 11, type: 'rating', max_value: 5 },
  { id: 12, type: 'formula', formula_type: 'text', read_only: true },
] as Partial<Field>[] as Field[];
const members = [{ user_id: 3, name: 'Ada' }] as Member[];

const filter = (field: number, type: string, value: string, more?: Partial<Filter>) => ({
  id: 0,
  field,
  type,
  value,
  ...more,
});
const cellsFor = (filters: Filter[], view?: Partial<FilteredView>) =>
  cellsMatching({ filter_type: 'AND', filters_disabled: false, filter_groups: [], filters, ...view }, fields, members);

afterEach(() => vi.useRealTimers());

test.each<[number, string, string, unknown]>([
  [1, 'equal', ' bolt ', 'bolt'],
  [1, 'equal', '', undefined],
  [1, 'not_equal', 'bolt', undefined],
  [1, 'contains', 'bolt', undefined],
  [2, 'equal', '1.250', '1.250'],
  [2, 'equal', '1.2345', undefined],
  [2, 'equal', 'many', undefined],
  [3, 'boolean', '1', true],
  [3, 'boolean', '0', false],
  [3, 'equal', 'yes', true],
  [4, 'single_select_equal', '12', blue],
  [4, 'single_select_equal', '99', undefined],
  [4, 'single_select_is_any_of', '11,99', red],
  [4, 'single_select_is_any_of', '11,12', undefined],
  [5, 'multiple_select_has', '11', [red]],
  [6, 'link_row_has', '5', undefined],
  [7, 'multiple_collaborators_has', '3', [{ id: 3, name: 'Ada' }]],
  [7, 'multiple_collaborators_has', '4', undefined],
  [8, 'date_is', 'UTC?2024-02-29?exact_date', '2024-02-29'],
  [8, 'date_is', 'Asia/Tokyo??tomorrow', '2025-03-07'],
  [8, 'date_is', 'UTC??this_month', '2025-03-05'],
  [8, 'date_is', 'UTC??next_month', undefined],
  [9, 'date_is', 'Asia/Tokyo?2025-01-02?exact_date', '2025-01-02T00:00:00.000Z'],
  [10, 'equal', '5400', 5400],
  [11, 'equal', '4', 4],
  [11, 'equal', '9', undefined],
  [12, 'equal', 'bolt', undefined],
])('field %i %s “%s” implies %j', (field, type, value, cell) => {
  vi.setSystemTime('2025-03-05T20:00:00Z');
  expect(cellsFor([filter(field, type, value)])).toStrictEqual(cell === undefined ? {} : { [`field_${field}`]: cell });
});

test('a list gathers what several filters ask for, each once', () => {
  const filters = [
    ...['11', '12', '11'].map((id) => filter(5, 'multiple_select_has', id)),
    filter(6, 'link_row_has', '5', { preload_values: { display_name: 'Acme' } }),
  ];
  expect(cellsFor(filters)).toEqual({ field_5: [red, blue], field_6: [{ id: 5, value: 'Acme' }] });
});

test('only what every row must pass counts', () => {
  const [bolt, ticked] = [filter(1, 'equal', 'bolt'), filter(3, 'boolean', '1')];
  expect(cellsFor([bolt], { filters_disabled: true })).toEqual({});
  expect(cellsFor([bolt, ticked], { filter_type: 'OR' })).toEqual({});
  expect(cellsFor([bolt, filter(2, 'equal', '')], { filter_type: 'OR' })).toEqual({ field_1: 'bolt' });

  const grouped = [bolt, { ...ticked, group: 7 }, filter(11, 'equal', '2', { group: 7 })];
  const within = (filter_type: 'AND' | 'OR') => ({ filter_groups: [{ id: 7, filter_type, parent_group: null }] });
  expect(cellsFor(grouped, within('OR'))).toEqual({ field_1: 'bolt' });
  expect(cellsFor(grouped, within('AND'))).toEqual({ field_1: 'bolt', field_3: true, field_11: 2 });
});
