import type { FilterKind } from '@/filters/FilterKind';
import { TextFilterInput } from '@/filters/inputs';

export default {
  type: 'length_is_lower_than',
  label: 'is shorter than',
  rank: 50,
  Input: TextFilterInput,
  matches: (cell, value) => [...String(cell ?? '')].length < Number(value),
} satisfies FilterKind;
