import { yesOrNo } from '@/fields/filterValues';
import { TickInput } from '@/filters/choiceInputs';
import type { FilterKind } from '@/filters/FilterKind';

export default {
  type: 'boolean',
  label: 'is',
  rank: 1,
  initial: '1',
  Input: (props) => <TickInput {...props} blank="0" />,
  isOff: () => false,
  implies: ({ value }) => yesOrNo(value),
  matches: (cell, value) => Boolean(cell) === yesOrNo(value),
} satisfies FilterKind;
