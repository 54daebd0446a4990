import type { Field } from '@/api/types';
import { compareDecimals } from '@/fields/formats/numbers';
import { storedLike } from '@/fields/results';
import { withNegative } from '@/filters/FilterKind';
import { TextFilterInput } from '@/filters/inputs';

function equals(cell: unknown, value: string, field: Field): boolean {
  const isQuantity = typeof cell === 'number' || storedLike(field).type === 'number';
  return isQuantity ? compareDecimals(cell, value) === 0 : String(cell ?? '') === value.trim();
}

export default withNegative(
  { type: 'equal', label: 'is', rank: 30, Input: TextFilterInput, matches: equals },
  'not_equal',
  'is not',
);
