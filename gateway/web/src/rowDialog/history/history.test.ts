import { expect, test } from 'vitest';
import type { Field } from '@/api/types';
import { FIELD_KINDS } from '@/fields/registry';
import { type CellMetadata, historyText } from './historyText';
import { abridged, difference, type Piece } from './pieces';

const marked = (pieces: Piece[]) =>
  pieces.map(({ kind, text }) => ({ same: text, removed: `[-${text}]`, added: `[+${text}]` })[kind]).join('');
const without = (kind: Piece['kind'], pieces: Piece[]) =>
  pieces.flatMap((piece) => (piece.kind === kind ? [] : piece.text)).join('');

test('a change deep in a long text is shown among its neighbours', () => {
  const [start, end] = ['alpha '.repeat(200), ' omega'.repeat(200)];
  expect(marked(abridged(difference(`${start}Monday${end}`, `${start}Friday${end}`)))).toMatch(
    /^…( alpha){5,7} \[-Monday]\[\+Friday]( omega){5,7} …$/,
  );
});

test('texts with too many changes to compare are still shown whole', () => {
  const text = (word: string) => Array.from({ length: 5000 }, (_, number) => `${word}${number}`).join('\n');
  const pieces = difference(text('old'), text('new'));
  expect(without('added', pieces).trim()).toBe(text('old'));
  expect(without('removed', pieces).trim()).toBe(text('new'));
});

const ENTRIES: [unknown, CellMetadata, string][] = [
  ['red', { type: 'text' }, 'red'],
  ['12.50', { type: 'number', number_decimal_places: 2 }, '12.50'],
  ['2025-03-01', { type: 'date', date_format: 'EU', date_include_time: false }, '01/03/2025'],
  [7, { type: 'single_select', select_options: { 7: { value: 'Open' } } }, 'Open'],
  [[7, 8], { type: 'multiple_select', select_options: { 7: { value: 'Open' } } }, 'Open, A deleted option'],
  [[1, 2], { type: 'link_row', linked_rows: { 1: { value: 'top' }, 2: { value: '' } } }, 'top, An unnamed row'],
  [[4], { type: 'multiple_collaborators', collaborators: { 4: { name: 'Ada' } } }, 'Ada'],
  [[{ name: 'x1.png', visible_name: 'plan.png' }], { type: 'file' }, 'plan.png'],
];

test('an entry reads the same whatever its field has become', () => {
  for (const { type } of FIELD_KINDS) {
    const field: Field = {
      id: 1,
      table_id: 1,
      name: 'Any',
      primary: false,
      type,
      number_decimal_places: 0,
      date_format: 'US',
    };
    expect(ENTRIES.map(([value, metadata]) => historyText(value, field, metadata, []))).toEqual(
      ENTRIES.map(([, , text]) => text),
    );
  }
});
