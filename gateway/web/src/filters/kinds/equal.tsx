import type { Field, Filter } from '@/api/types';
import { parseCell } from '@/fields/cells';
import { compareDecimals } from '@/fields/formats/numbers';
import { storedLike } from '@/fields/results';
import { withNegative } from '@/filters/FilterKind';
import { TextFilterInput } from '@/filters/inputs';
import boolean from './boolean';

function equals(cell: unknown, value: string, field: Field): boolean {
  if (typeof cell === 'boolean') return boolean.matches(cell, value);
  const isQuantity = typeof cell === 'number' || storedLike(field).type === 'number';
  return isQuantity ? compareDecimals(cell, value) === 0 : String(cell ?? '') === value.trim();
}

/** A filter holds a plain number, and a duration in seconds, however the field displays them. */
function implies({ value }: Filter, field: Field): unknown {
  return field.duration_format ? Number(value) : parseCell(value, { ...field, number_separator: '' }, []);
}

export default withNegative(
  { type: 'equal', label: 'is', rank: 30, Input: TextFilterInput, matches: equals, implies },
  'not_equal',
  'is not',
);
