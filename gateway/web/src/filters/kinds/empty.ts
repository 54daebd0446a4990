import { isEmptyCell } from '@/fields/cells';
import { withNegative } from '@/filters/FilterKind';

export default withNegative(
  { type: 'empty', label: 'is empty', rank: 90, matches: (cell, _value, field) => isEmptyCell(cell, field) },
  'not_empty',
  'is not empty',
);
