import { holdsText } from '@/fields/filterValues';
import { withNegative } from '@/filters/FilterKind';
import { PartInput } from '@/filters/inputs';
import { searchedTexts } from '@/filters/searchedTexts';

export default withNegative(
  {
    type: 'contains',
    label: 'contains',
    rank: 20,
    Input: PartInput,
    typed: true,
    matches: (cell, value, field) => searchedTexts(cell, field).some((text) => holdsText(text, value)),
  },
  'contains_not',
  'does not contain',
);
