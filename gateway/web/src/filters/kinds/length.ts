import { wholeNumber } from '@/fields/filterValues';
import type { FilterKind } from '@/filters/FilterKind';
import { CountInput } from '@/filters/inputs';

export default {
  type: 'length_is_lower_than',
  label: 'is shorter than',
  rank: 50,
  Input: CountInput,
  matches: (cell, value) => [...String(cell ?? '')].length < wholeNumber(value),
} satisfies FilterKind;
