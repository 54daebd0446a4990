import type { FilterKind } from '@/filters/FilterKind';

export default {
  type: 'is_even_and_whole',
  label: 'is even',
  rank: 50,
  matches: (cell) => /^-?\d*[02468](\.0*)?$/.test(String(cell)),
} satisfies FilterKind;
