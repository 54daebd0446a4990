import { NativeSelect } from '@mantine/core';
import type { FilterKind } from '@/filters/FilterKind';

const meansYes = (value: string) => /^(1|t|true|y|yes|on|checked)$/i.test(value.trim());

export const TICKS = [
  { value: '1', label: 'ticked' },
  { value: '0', label: 'not ticked' },
];

export default {
  type: 'boolean',
  label: 'is',
  rank: 1,
  initial: '1',
  Input: ({ filter, onChange }) => (
    <NativeSelect
      size="xs"
      aria-label="Value"
      data={TICKS}
      value={meansYes(filter.value) ? '1' : '0'}
      onChange={(event) => onChange(event.target.value)}
    />
  ),
  isOff: () => false,
  implies: ({ value }) => meansYes(value),
  matches: (cell, value) => Boolean(cell) === meansYes(value),
} satisfies FilterKind;
