import { withNegative } from '@/filters/FilterKind';
import { PartInput } from '@/filters/inputs';
import { searchedTexts } from '@/filters/searchedTexts';
import { holdsText } from '@/filters/values';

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
