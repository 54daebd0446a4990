import { compareNumbers } from '@/fields/filterValues';
import type { FilterKind } from '@/filters/FilterKind';
import { WholeValueInput } from '@/filters/inputs';

const COMPARISONS: [type: string, label: string, signs: number[]][] = [
  ['higher_than', 'is more than', [1]],
  ['higher_than_or_equal', 'is at least', [0, 1]],
  ['lower_than', 'is less than', [-1]],
  ['lower_than_or_equal', 'is at most', [-1, 0]],
];

export default COMPARISONS.map(
  ([type, label, signs]): FilterKind => ({
    type,
    label,
    rank: 10,
    Input: WholeValueInput,
    typed: true,
    matches: (cell, value) => signs.includes(compareNumbers(cell, value)),
  }),
);
